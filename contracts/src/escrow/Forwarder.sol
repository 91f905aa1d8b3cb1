// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ERC2771Context} from "@openzeppelin/contracts/metatx/ERC2771Context.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {NoncesKeyed} from "@openzeppelin/contracts/utils/NoncesKeyed.sol";
import {BoundedCall} from "../libraries/BoundedCall.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {Signatures} from "../libraries/Signatures.sol";

/// @notice A call that `signer` wants made in their name.
struct SignedAction {
    address signer;
    address to;
    bytes data;
    /// A key of the signer's choice in the high 192 bits, and how often that key was used in the low 64.
    /// Of two actions with one nonce only one can act, and actions with different keys never wait for each other.
    uint256 nonce;
    /// The time from which it is refused.
    uint32 expiry;
}

/// @title Lets anyone pay the gas for a call that someone else signed (ERC-2771)
/// @notice It has no owner and takes no money.
/// @dev OpenZeppelin's forwarder knows no contract wallets, makes each action wait for the one before, and hides why a
/// call failed. Here a failed call reverts with its own error and spends no signature, so too little gas does no harm.
contract Forwarder is EIP712, NoncesKeyed, NoStrayCalls {
    bytes32 private constant ACTION_TYPE = keccak256(
        "SignedAction(address signer,address to,bytes data,uint256 nonce,uint32 expiry)"
    );

    event ActionDone(address indexed signer, uint256 indexed nonce, bytes32 actionHash);
    event ActionRevoked(address indexed signer, uint256 indexed nonce);

    error ActionExpired(uint32 expiry);
    error ActionNotSigned(address signer);
    error NotForwardable(address to);

    constructor() EIP712("Guildhall Forwarder", "1") {}

    function execute(SignedAction calldata action, bytes calldata signature) external {
        bytes32 actionHash = _hashTypedDataV4(
            keccak256(
                abi.encode(ACTION_TYPE, action.signer, action.to, keccak256(action.data), action.nonce, action.expiry)
            )
        );
        if (block.timestamp >= action.expiry) revert ActionExpired(action.expiry);
        if (!Signatures.isSignedBy(action.signer, actionHash, signature)) revert ActionNotSigned(action.signer);
        // Any other contract would take the call for this one's own.
        bytes memory question = abi.encodeCall(ERC2771Context.isTrustedForwarder, (address(this)));
        if (uint256(BoundedCall.tryRead(action.to, gasleft(), question)) != 1) revert NotForwardable(action.to);

        _useCheckedNonce(action.signer, action.nonce);

        emit ActionDone(action.signer, action.nonce, actionHash);

        if (!LowLevelCall.callNoReturn(action.to, abi.encodePacked(action.data, action.signer)))
            LowLevelCall.bubbleRevert();
    }

    /// @notice Spends the caller's nonce, so that an action signed with it can no longer act.
    function revoke(uint256 nonce) external {
        _useCheckedNonce(msg.sender, nonce);

        emit ActionRevoked(msg.sender, nonce);
    }
}
