// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {BoundedCall} from "../libraries/BoundedCall.sol";

/// @notice Checks one of the many signatures in a batch.
library VoterSignature {
    /// @dev What a contract wallet may spend on one signature: enough to check a passkey without a precompile.
    uint256 private constant WALLET_GAS = 500_000;
    /// @dev `WALLET_GAS`, the 64th that a call keeps back, and the call itself.
    uint256 private constant GAS_PER_WALLET = WALLET_GAS + 20_000;

    /// @dev OpenZeppelin's `SignatureChecker` does not fit. It ignores the key of an EIP-7702 account,
    /// which has code, and it lets one wallet spend the gas of the whole batch.
    /// @param voter Never the zero address, which is what a failed recovery gives.
    function isBy(address voter, bytes32 digest, bytes calldata signature) internal view returns (bool) {
        (address signer, , ) = ECDSA.tryRecoverCalldata(digest, signature);
        if (signer == voter) return true;
        if (voter.code.length == 0) return false;

        bytes memory question = abi.encodeCall(IERC1271.isValidSignature, (digest, signature));
        BoundedCall.requireGas(GAS_PER_WALLET);
        return BoundedCall.tryRead(voter, WALLET_GAS, question) == bytes32(IERC1271.isValidSignature.selector);
    }
}
