// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {Membership} from "../../src/ballots/IBallots.sol";

/// @notice Proofs for a page of a roll, worked out from the description in `IBallots`.
library RollProofs {
    uint256 internal constant PAGE_SIZE = 2_048;
    /// @dev From a full page's leaves to its root.
    uint256 private constant LEVELS = 12;

    function entry(address voter, uint256 weight) internal pure returns (bytes32) {
        return bytes32(bytes20(voter)) | bytes32(weight);
    }

    /// @dev For a roll of one page.
    function membership(bytes32[] memory entries, uint256 index) internal pure returns (Membership memory) {
        return Membership(uint24(index), uint96(uint256(entries[index])), proof(tree(entries, 0), index));
    }

    function tree(bytes32[] memory entries, uint256 firstIndex) internal pure returns (bytes32[][] memory levels) {
        levels = new bytes32[][](LEVELS);
        bytes32[] memory nodes = new bytes32[](entries.length);
        for (uint256 i; i < nodes.length; ++i)
            nodes[i] = Hashes.efficientKeccak256(entries[i], bytes32(firstIndex + i));

        for (uint256 level; nodes.length > 1; ++level) {
            levels[level] = nodes;
            nodes = _parents(nodes);
        }
    }

    function proof(bytes32[][] memory levels, uint256 position) internal pure returns (bytes32[] memory siblings) {
        for (uint256 level; level < LEVELS; ++level) {
            uint256 sibling = (position >> level) ^ 1;
            if (sibling < levels[level].length) siblings = _append(siblings, levels[level][sibling]);
        }
    }

    function _parents(bytes32[] memory nodes) private pure returns (bytes32[] memory parents) {
        parents = new bytes32[]((nodes.length + 1) / 2);
        for (uint256 i; i < nodes.length; i += 2) {
            parents[i / 2] = i + 1 < nodes.length ? Hashes.commutativeKeccak256(nodes[i], nodes[i + 1]) : nodes[i];
        }
    }

    function _append(bytes32[] memory list, bytes32 last) private pure returns (bytes32[] memory longer) {
        longer = new bytes32[](list.length + 1);
        for (uint256 i; i < list.length; ++i) longer[i] = list[i];
        longer[list.length] = last;
    }
}
