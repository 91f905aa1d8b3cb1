// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IBallots, Roll, RollPage} from "./IBallots.sol";

/// @dev Nothing is stored per voter. Each page has its own Merkle root, so a voter needs only their page to vote.
struct StoredRoll {
    Roll totals;
    mapping(uint256 page => RollPage) pages;
}

using Rolls for StoredRoll global;

/// @notice Hashes a roll as it is published, and checks voters against it.
library Rolls {
    /// @dev 64 KB of entries: the next power of two would not fit the 128 KB that nodes accept.
    uint256 internal constant PAGE_SIZE = 2_048;
    uint256 internal constant ENTRY_BYTES = 32;
    uint256 internal constant MAX_SIZE = 100_000;
    uint8 private constant MAX_WEIGHT_DECIMALS = 18;

    function restart(StoredRoll storage self, uint256 size, uint8 weightDecimals) internal {
        if (size == 0 || size > MAX_SIZE) revert IBallots.InvalidRollSize(size);
        if (weightDecimals > MAX_WEIGHT_DECIMALS) revert IBallots.InvalidWeightDecimals(weightDecimals);

        // A page left over from a longer roll would go on admitting its voters.
        for (uint256 page = self.pageCount(); page > 0; --page) delete self.pages[page - 1];
        self.totals = Roll({size: uint24(size), published: 0, weightDecimals: weightDecimals, totalWeight: 0});
    }

    function append(StoredRoll storage self, uint256 page, bytes calldata entries, uint40 publishedBlock) internal {
        Roll memory totals = self.totals;
        if (totals.published == totals.size || page != self.pageCount()) revert IBallots.UnexpectedRollPage(page);
        uint256 count = Math.min(totals.size - totals.published, PAGE_SIZE);
        if (entries.length != count * ENTRY_BYTES) {
            revert IBallots.WrongRollPageLength(entries.length, count * ENTRY_BYTES);
        }

        address previous = page == 0 ? address(0) : self.pages[page - 1].lastVoter;
        (uint256 firstIndex, uint256 totalWeight) = (totals.published, totals.totalWeight);
        bytes32[] memory nodes = new bytes32[](count);
        // Cannot overflow: there are at most 100,000 entries, of 96 bits of weight each.
        unchecked {
            for (uint256 i; i < count; ++i) {
                bytes32 entry = bytes32(entries[i * ENTRY_BYTES:]);
                (address voter, uint96 weight) = (address(bytes20(entry)), uint96(uint256(entry)));
                // Strict order is what rules out the zero address and every duplicate.
                if (voter <= previous) revert IBallots.VoterOutOfOrder(voter);
                if (weight == 0) revert IBallots.ZeroWeight(voter);

                previous = voter;
                totalWeight += weight;
                nodes[i] = leaf(firstIndex + i, entry);
            }
        }
        if (totalWeight > type(uint96).max) revert IBallots.TotalWeightTooHigh(totalWeight);

        self.pages[page] = RollPage({root: _root(nodes), lastVoter: previous, publishedBlock: publishedBlock});
        self.totals.published += uint24(count);
        self.totals.totalWeight = uint96(totalWeight);
    }

    function contains(
        StoredRoll storage self,
        address voter,
        uint24 index,
        uint96 weight,
        bytes32[] calldata proof
    ) internal view returns (bool) {
        bytes32 node = leaf(index, bytes32(bytes20(voter)) | bytes32(uint256(weight)));
        return MerkleProof.verifyCalldata(proof, self.pages[index / PAGE_SIZE].root, node);
    }

    function pageCount(StoredRoll storage self) internal view returns (uint256) {
        return Math.ceilDiv(self.totals.published, PAGE_SIZE);
    }

    function digest(StoredRoll storage self) internal view returns (bytes32 hash) {
        hash = keccak256(abi.encode(self.totals));
        uint256 pages = self.pageCount();
        for (uint256 page; page < pages; ++page) hash = Hashes.efficientKeccak256(hash, self.pages[page].root);
    }

    /// @dev The order keeps leaves and inner nodes apart. A node hashes its smaller half first and a leaf its
    /// larger, so a chair cannot publish an entry that is secretly the root of more voters.
    function leaf(uint256 index, bytes32 entry) internal pure returns (bytes32) {
        return Hashes.efficientKeccak256(entry, bytes32(index));
    }

    /// @dev Overwrites `nodes`, a level at a time. It orders each pair itself: with `MerkleProof` as the only
    /// caller of `commutativeKeccak256`, the compiler inlines that, which makes every vote cheaper.
    function _root(bytes32[] memory nodes) private pure returns (bytes32) {
        // Cannot overflow: `width` is at most a page.
        unchecked {
            for (uint256 width = nodes.length; width > 1; width = (width + 1) / 2) {
                for (uint256 i; i < width / 2; ++i) {
                    (bytes32 low, bytes32 high) = (nodes[2 * i], nodes[2 * i + 1]);
                    if (low > high) (low, high) = (high, low);
                    nodes[i] = Hashes.efficientKeccak256(low, high);
                }
                if (width % 2 == 1) nodes[width / 2] = nodes[width - 1];
            }
        }
        return nodes[0];
    }
}
