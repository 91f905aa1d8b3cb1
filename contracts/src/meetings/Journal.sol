// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice How many entries bear on a meeting's count, and a hash that fixes them all in their order.
/// @dev One slot, since every paper writes it.
struct Journal {
    bytes24 hash;
    uint24 count;
    uint40 lastBlock;
}

/// @dev The first three have the numbers of their `Way`.
enum EntryKind {
    None,
    ProxyPaper,
    EnteredPaper,
    OwnPaper,
    /// It withdraws any paper that an earlier proxy cast. A holder of zero only revokes.
    ProxyNamed,
    VoterAdded,
    ClosingExtended,
    /// The holder gave up the appointment, while no paper of theirs stood for the member.
    ProxyDeclined
}

using Journals for Journal global;

library Journals {
    function start(Journal storage self, bytes32 seal) internal {
        self.hash = bytes24(seal);
    }

    /// @param entries `count` of them, end to end.
    function append(
        Journal storage self,
        bytes memory entries,
        uint256 count,
        uint40 thisBlock
    ) internal returns (uint40 previousBlock) {
        (bytes24 hash, uint24 earlier) = (self.hash, self.count);
        previousBlock = self.lastBlock;
        hash = bytes24(keccak256(bytes.concat(hash, entries)));
        // The count stops at its limit, so that no flood of changed papers can keep others out. The hash goes on.
        earlier = uint24(Math.min(earlier + count, type(uint24).max));
        self.hash = hash;
        self.count = earlier;
        self.lastBlock = thisBlock;
    }

    /// @param value A weight, a holder's address or a closing time.
    /// @param answers Shorter than 2^16 bytes, as every paper is.
    function entry(
        EntryKind kind,
        address member,
        uint160 value,
        bytes calldata answers
    ) internal pure returns (bytes memory) {
        return abi.encodePacked(kind, member, value, uint16(answers.length), answers);
    }

    function entry(EntryKind kind, address member, uint160 value) internal pure returns (bytes memory) {
        return entry(kind, member, value, msg.data[:0]);
    }
}
