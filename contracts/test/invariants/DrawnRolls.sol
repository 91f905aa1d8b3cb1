// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Membership} from "../../src/ballots/IBallots.sol";
import {RollProofs} from "./RollProofs.sol";
import {Walk} from "./Walk.sol";

struct Member {
    address voter;
    Membership place;
}

/// @dev Only the members ever vote. Every other place is held by a bystander of weight 1, who is not stored.
struct DrawnRoll {
    uint256 size;
    uint256 totalWeight;
    Member[] members;
}

/// @notice Draws rolls of up to three pages, with members on every page and at the pages' edges.
abstract contract DrawnRolls is Walk {
    uint256 internal constant PAGE_SIZE = RollProofs.PAGE_SIZE;

    /// @param voters Ascending, and no more than `size`.
    function _draw(
        DrawnRoll storage roll,
        address[] memory voters,
        uint256 size
    ) internal returns (bytes32[][] memory pages) {
        roll.size = size;
        roll.totalWeight = size - voters.length;
        bool weighted = _oneIn(3);
        for (uint256 i; i < voters.length; ++i) {
            Member storage member = roll.members.push();
            member.voter = voters[i];
            member.place.index = uint24(_placeIn((i * size) / voters.length, ((i + 1) * size) / voters.length));
            member.place.weight = uint96(weighted ? _amount(90) : 1);
            roll.totalWeight += member.place.weight;
        }

        pages = _pagesOf(roll.members, size);
        for (uint256 page; page < pages.length; ++page) _prove(roll.members, page, pages[page]);
    }

    /// @dev Often with a last page that has one entry, or is full.
    function _severalPages() internal returns (uint256 size) {
        if (_oneIn(3)) return _oneIn(2) ? PAGE_SIZE + 1 : 2 * PAGE_SIZE;
        return PAGE_SIZE + 1 + _below(PAGE_SIZE + 200);
    }

    /// @dev From `start` to before `end`, and beside a page's edge if there is one.
    function _placeIn(uint256 start, uint256 end) private returns (uint256) {
        uint256 edge = (end / PAGE_SIZE) * PAGE_SIZE;
        if (edge <= start) return start + _below(end - start);
        return edge == end ? edge - 1 : edge - _below(2);
    }

    function _pagesOf(Member[] memory members, uint256 size) private pure returns (bytes32[][] memory pages) {
        pages = new bytes32[][](Math.ceilDiv(size, PAGE_SIZE));
        uint256 next;
        address voter;
        for (uint256 page; page < pages.length; ++page) {
            bytes32[] memory entries = new bytes32[](Math.min(PAGE_SIZE, size - page * PAGE_SIZE));
            for (uint256 i; i < entries.length; ++i) {
                bool isMember = next < members.length && members[next].place.index == page * PAGE_SIZE + i;
                voter = isMember ? members[next].voter : address(uint160(voter) + 1);
                entries[i] = RollProofs.entry(voter, isMember ? members[next++].place.weight : 1);
            }
            pages[page] = entries;
        }
    }

    function _prove(Member[] storage members, uint256 page, bytes32[] memory entries) private {
        bytes32[][] memory levels = RollProofs.tree(entries, page * PAGE_SIZE);
        for (uint256 i; i < members.length; ++i) {
            Membership storage place = members[i].place;
            if (place.index / PAGE_SIZE == page) place.proof = RollProofs.proof(levels, place.index % PAGE_SIZE);
        }
    }
}
