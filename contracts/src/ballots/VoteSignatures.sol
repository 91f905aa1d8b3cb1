// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";

/// @notice What a voter signs: a vote, for this ballot, contract and chain.
abstract contract VoteSignatures is EIP712("Guildhall Ballots", "1") {
    bytes32 private constant VOTE_TYPEHASH = keccak256(
        "Vote(uint256 ballotId,bytes32 seal,address voter,uint256 choices,uint32 signedAt)"
    );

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
}
