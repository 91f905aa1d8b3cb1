// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {TransientSlot} from "@openzeppelin/contracts/utils/TransientSlot.sol";
import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {IBallots} from "../ballots/IBallots.sol";
import {Rolls} from "../ballots/Rolls.sol";
import {IMeetings, Listing} from "./IMeetings.sol";
import {Meeting, Place} from "./Meeting.sol";

/// @notice Who is a member of a meeting: those on its published roll, and those whom its chair added.
library Register {
    using TransientSlot for *;

    function add(
        Meeting storage m,
        address voter,
        uint96 weight,
        uint24 gap,
        Listing calldata below,
        Listing calldata above
    ) internal {
        uint24 size = m.roll.totals.size;
        uint24 index = size + m.addedCount;
        uint256 totalWeight = uint256(m.roll.totals.totalWeight) + m.addedWeight + weight;
        if (voter == address(0)) revert IBallots.VoterOutOfOrder(voter);
        if (weight == 0) revert IBallots.ZeroWeight(voter);
        if (index == Rolls.MAX_SIZE) revert IBallots.InvalidRollSize(index + 1);
        if (totalWeight > type(uint96).max) revert IBallots.TotalWeightTooHigh(totalWeight);

        bool isAfterBelow = gap == 0 || (below.voter < voter && _lists(m, gap - 1, below));
        bool isBeforeAbove = gap == size || (voter < above.voter && _lists(m, gap, above));
        if (!isAfterBelow || !isBeforeAbove || m.added[voter].weight != 0) revert IMeetings.AlreadyAMember(voter);

        m.added[voter] = Place(index, weight);
        (m.addedCount, m.addedWeight) = (m.addedCount + 1, m.addedWeight + weight);
    }

    function has(
        Meeting storage m,
        address member,
        uint24 index,
        uint96 weight,
        bytes32[] calldata proof
    ) internal view returns (bool) {
        return m.roll.contains(member, index, weight, proof) || _wasAdded(m, member, index, weight);
    }

    /// @dev As `has`, but the proofs of one transaction share what they have in common, which is most of a batch's data.
    /// Each sibling in a good proof is a node of that root's tree, so a later proof need only lead to it.
    function hasInBatch(
        Meeting storage m,
        bytes32 member,
        uint24 index,
        bytes32[] calldata proof
    ) internal returns (bool) {
        bytes32 root = m.roll.pages[index / Rolls.PAGE_SIZE].root;
        bytes32 top = MerkleProof.processProofCalldata(proof, Rolls.leaf(index, member));
        if (top != root && !_isNodeOf(root, top).tload()) {
            return _wasAdded(m, address(bytes20(member)), index, uint96(uint256(member)));
        }

        for (uint256 i; i < proof.length; ++i) _isNodeOf(root, proof[i]).tstore(true);
        return true;
    }

    function _lists(Meeting storage m, uint24 index, Listing calldata listing) private view returns (bool) {
        return m.roll.contains(listing.voter, index, listing.weight, listing.proof);
    }

    function _wasAdded(Meeting storage m, address member, uint24 index, uint96 weight) private view returns (bool) {
        Place memory place = m.added[member];
        return weight != 0 && place.weight == weight && place.index == index;
    }

    /// @dev What it records is true for good, so it need not be cleared.
    function _isNodeOf(bytes32 root, bytes32 node) private pure returns (TransientSlot.BooleanSlot) {
        return Hashes.efficientKeccak256(root, node).asBoolean();
    }
}
