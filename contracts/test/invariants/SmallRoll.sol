// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Membership} from "../../src/ballots/IBallots.sol";

/// @notice Proofs for a roll of one page, worked out from the description in `IBallots`.
library SmallRoll {
    function entry(address voter, uint256 weight) internal pure returns (bytes32) {
        return bytes32(bytes20(voter)) | bytes32(weight);
    }

    function membership(bytes32[] memory entries, uint256 index) internal pure returns (Membership memory found) {
        (found.index, found.weight) = (uint24(index), uint96(uint256(entries[index])));
        bytes32[] memory nodes = new bytes32[](entries.length);
        for (uint256 i; i < nodes.length; ++i) nodes[i] = keccak256(abi.encode(entries[i], i));

        for (uint256 width = nodes.length; width > 1; width = (width + 1) / 2) {
            if (index ^ 1 < width) found.proof = _append(found.proof, nodes[index ^ 1]);
            for (uint256 i; i < width; i += 2)
                nodes[i / 2] = i + 1 < width ? _parent(nodes[i], nodes[i + 1]) : nodes[i];
            index /= 2;
        }
    }

    function _parent(bytes32 a, bytes32 b) private pure returns (bytes32) {
        return keccak256(a < b ? abi.encode(a, b) : abi.encode(b, a));
    }

    function _append(bytes32[] memory list, bytes32 last) private pure returns (bytes32[] memory longer) {
        longer = new bytes32[](list.length + 1);
        for (uint256 i; i < list.length; ++i) longer[i] = list[i];
        longer[list.length] = last;
    }
}
