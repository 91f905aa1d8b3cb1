// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {BoundedCall} from "../libraries/BoundedCall.sol";

/// @notice Checks that a voter signed a vote, for this ballot, contract and chain.
abstract contract VoteSignatures is EIP712("Guildhall Ballots", "1") {
    bytes32 private constant VOTE_TYPEHASH = keccak256(
        "Vote(uint256 ballotId,bytes32 seal,address voter,uint256 choices,uint32 signedAt)"
    );

    /// @dev What a contract wallet may spend on one signature: enough to check a passkey without a precompile.
    uint256 private constant WALLET_GAS = 500_000;
    /// @dev `WALLET_GAS`, the 64th that a call keeps back, and the call itself.
    uint256 private constant GAS_PER_WALLET = WALLET_GAS + 20_000;

    function _voteDigest(
        bytes32 domain,
        uint256 id,
        bytes32 seal,
        address voter,
        uint256 choices,
        uint32 signedAt
    ) internal pure returns (bytes32) {
        return
            MessageHashUtils.toTypedDataHash(
                domain,
                keccak256(abi.encode(VOTE_TYPEHASH, id, seal, voter, choices, signedAt))
            );
    }

    /// @dev OpenZeppelin's `SignatureChecker` does not fit. It ignores the key of an EIP-7702 account,
    /// which has code, and it lets one wallet spend the gas of the whole batch.
    function _hasSigned(address voter, bytes32 digest, bytes calldata signature) internal view returns (bool) {
        // A failed recovery gives the zero address, which no roll contains.
        (address signer, , ) = ECDSA.tryRecoverCalldata(digest, signature);
        if (signer == voter) return true;
        if (voter.code.length == 0) return false;

        bytes memory question = abi.encodeCall(IERC1271.isValidSignature, (digest, signature));
        BoundedCall.requireGas(GAS_PER_WALLET);
        return BoundedCall.tryRead(voter, WALLET_GAS, question) == bytes32(IERC1271.isValidSignature.selector);
    }
}
