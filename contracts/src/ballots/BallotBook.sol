// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {BitMaps} from "@openzeppelin/contracts/utils/structs/BitMaps.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {Ballot} from "./Ballot.sol";
import {BallotStatus, BallotView, IBallots, RollPage, VoteView} from "./IBallots.sol";

/// @notice Holds every ballot and answers questions about them.
abstract contract BallotBook is IBallots, ChainBlock {
    using BitMaps for BitMaps.BitMap;

    /// @inheritdoc IBallots
    uint256 public ballotCount;

    mapping(uint256 id => Ballot) private _ballots;

    /// @inheritdoc IBallots
    function getBallot(uint256 id) public view returns (BallotView memory found) {
        Ballot storage b = _ballot(id);
        found.id = id;
        found.chair = b.chair;
        found.status = b.status();
        found.rules = b.currentRules();
        found.roll = b.roll.totals;
        found.voteCount = b.voteCount;
        found.turnout = b.turnout;
        found.tallies = new uint96[](b.proposalCount + 1);
        for (uint256 number; number < found.tallies.length; ++number) found.tallies[number] = b.tallies[number];
        (found.outcome, found.winners) = b.result();
        found.seal = b.seal;
        found.wordedBlock = b.wordedBlock;
        found.lastBlock = b.lastBlock;
    }

    /// @inheritdoc IBallots
    function getBallots(uint256[] calldata ids) external view returns (BallotView[] memory views) {
        views = new BallotView[](ids.length);
        for (uint256 i; i < ids.length; ++i) views[i] = getBallot(ids[i]);
    }

    /// @inheritdoc IBallots
    function findBallots(
        address chair,
        BallotStatus status,
        uint256 fromId,
        uint256 count
    ) external view returns (uint256[] memory ids) {
        uint256 end = Math.min(Math.saturatingAdd(fromId, count), ballotCount + 1);
        uint256 start = Math.max(fromId, 1);
        ids = new uint256[](Math.saturatingSub(end, start));

        uint256 found;
        for (uint256 id = start; id < end; ++id) {
            Ballot storage b = _ballots[id];
            if ((chair == address(0) || b.chair == chair) && (status == BallotStatus.None || b.status() == status)) {
                ids[found++] = id;
            }
        }
        return Arrays.splice(ids, 0, found);
    }

    /// @inheritdoc IBallots
    function getRollPages(uint256 id) external view returns (RollPage[] memory pages) {
        Ballot storage b = _ballot(id);
        pages = new RollPage[](b.roll.pageCount());
        for (uint256 page; page < pages.length; ++page) pages[page] = b.roll.pages[page];
    }

    /// @inheritdoc IBallots
    function hasVoted(uint256 id, uint24 index) external view returns (bool) {
        return _ballot(id).voted.get(index);
    }

    /// @inheritdoc IBallots
    function getStoredVotes(
        uint256 id,
        uint24 fromIndex,
        uint24 count
    ) external view returns (VoteView[] memory votes) {
        Ballot storage b = _ballot(id);
        if (!b.storesVotes()) return votes;
        uint256 end = Math.min(uint256(fromIndex) + count, b.roll.totals.size);

        uint256 found;
        for (uint24 index = fromIndex; index < end; ++index) {
            if (b.voted.get(index)) ++found;
        }
        votes = new VoteView[](found);
        found = 0;
        for (uint24 index = fromIndex; found < votes.length; ++index) {
            if (b.voted.get(index)) votes[found++] = b.storedVote(index);
        }
    }

    function _create() internal returns (uint256 id, Ballot storage b) {
        id = ++ballotCount;
        b = _ballots[id];
        b.chair = msg.sender;
        b.lastBlock = _chainBlock();

        emit BallotCreated(id, msg.sender);
    }

    /// @dev Notes that the ballot has an event in this block, and returns the block of the one before.
    function _link(Ballot storage b) internal returns (uint40 previousBlock) {
        uint40 thisBlock = _chainBlock();
        previousBlock = b.lastBlock;
        b.lastBlock = thisBlock;
    }

    function _ballot(uint256 id) internal view returns (Ballot storage b) {
        b = _ballots[id];
        if (b.stage == BallotStatus.None) revert UnknownBallot(id);
    }
}
