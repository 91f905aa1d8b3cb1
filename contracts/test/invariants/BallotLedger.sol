// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {BallotStatus, BallotView, IBallots, Method, Outcome, VoteView} from "../../src/ballots/IBallots.sol";
import {DrawnRoll, DrawnRolls, Member} from "./DrawnRolls.sol";

/// @notice Keeps each voter's latest vote, says which votes should count, and checks Ballots against a recount.
abstract contract BallotLedger is DrawnRolls {
    struct Latest {
        bool cast;
        uint256 time;
        uint256 choices;
    }

    struct Books {
        DrawnRoll roll;
        /// Whether every page of `roll` was published.
        bool rollComplete;
        /// The members of every roll that was replaced.
        Member[] former;
        mapping(address voter => Latest) latest;
        bytes32 endedAs;
    }

    struct Count {
        uint256 voters;
        uint256 turnout;
        /// Abstentions at 0.
        uint256[] tallies;
    }

    IBallots internal _ballots;
    uint256[3] internal _inPlay;
    mapping(uint256 id => Books) internal _books;
    string[4] internal _outcomes = ["Winner", "Tie", "No quorum", "No votes"];

    function checkResultsMatchLatestVotes() external view {
        for (uint256 slot; slot < _inPlay.length; ++slot) {
            if (_inPlay[slot] != 0) _recount(_ballots.getBallot(_inPlay[slot]));
        }
    }

    function checkNoResultChanged() external view {
        for (uint256 id = _ballots.ballotCount(); id > 0; --id) {
            require(_books[id].endedAs == 0 || _books[id].endedAs == _hash(_ballots.getBallot(id)), "A result changed");
        }
    }

    /// @dev Reads a ballot. The first time that it is over, notes how; from then on, holds it to that.
    function _look(uint256 id) internal returns (BallotView memory b) {
        b = _ballots.getBallot(id);
        Books storage books = _books[id];
        if (books.endedAs == 0 && b.status >= BallotStatus.Closed) {
            books.endedAs = _hash(b);
            if (b.rules.method == Method.Ranked) _checkRankings(id);
        }
        require(books.endedAs == 0 || books.endedAs == _hash(b), "A result changed");

        if (b.status == BallotStatus.Cancelled) _reach("Cancelled");
        if (b.status != BallotStatus.Closed) return b;
        if (b.outcome == Outcome.Winner && b.roll.size > PAGE_SIZE) _reach("Winner on several pages");
        _reach(b.outcome == Outcome.Runoff ? "Runoff" : _outcomes[uint256(b.outcome) - 1]);
        _reach(
            b.rules.closesAt == 0
                ? "Closed by the chair"
                : block.timestamp < b.rules.closesAt
                    ? "Closed by turnout"
                    : "Closed by time"
        );
    }

    /// @dev Enters a vote that a member of the roll really made, if the rules let it count.
    function _enter(BallotView memory b, address voter, uint256 choices, uint256 time) internal returns (bool counts) {
        Latest storage latest = _books[b.id].latest[voter];
        if (b.status != BallotStatus.Open || time > block.timestamp || !_isAllowed(b, choices)) return false;
        if (latest.cast && (!b.rules.changeable || time <= latest.time)) return false;

        if (latest.cast) _reach("Changed vote");
        (latest.cast, latest.time, latest.choices) = (true, time, choices);
        return true;
    }

    function _mostChoices(BallotView memory b) internal pure returns (uint256) {
        if (b.rules.method == Method.Single) return 1;
        return b.rules.maxChoices == 0 ? b.tallies.length - 1 : b.rules.maxChoices;
    }

    function _recount(BallotView memory b) private view {
        Count memory count = _count(b);
        require(count.voters == b.voteCount && count.turnout == b.turnout, "The turnout is off");
        require(keccak256(abi.encode(count.tallies)) == keccak256(abi.encode(b.tallies)), "A tally is off");

        (Outcome outcome, uint256[] memory winners) = _result(b, count);
        require(outcome == b.outcome, "The outcome is off");
        require(keccak256(abi.encode(winners)) == keccak256(abi.encode(b.winners)), "The winners are off");
    }

    function _count(BallotView memory b) private view returns (Count memory count) {
        Books storage books = _books[b.id];
        count.tallies = new uint256[](b.tallies.length);
        for (uint256 i; i < books.roll.members.length; ++i) {
            Latest storage latest = books.latest[books.roll.members[i].voter];
            if (!latest.cast) continue;
            uint256 weight = books.roll.members[i].place.weight;
            count.voters += 1;
            count.turnout += weight;

            count.tallies[latest.choices % 256] += weight;
            if (b.rules.method != Method.Approval) continue;
            for (uint256 rest = latest.choices / 256; rest != 0; rest /= 256) count.tallies[rest % 256] += weight;
        }
    }

    function _result(BallotView memory b, Count memory count) private pure returns (Outcome, uint256[] memory winners) {
        if (b.status != BallotStatus.Closed) return (Outcome.None, winners);
        if (count.voters != 0 && count.turnout < b.rules.quorum) return (Outcome.NoQuorum, winners);
        if (count.turnout == count.tallies[0]) return (Outcome.NoVotes, winners);
        if (b.rules.method == Method.Ranked) return (Outcome.Runoff, winners);

        uint256 most;
        for (uint256 number = 1; number < count.tallies.length; ++number) most = Math.max(most, count.tallies[number]);
        winners = new uint256[](count.tallies.length);
        uint256 found;
        for (uint256 number = 1; number < count.tallies.length; ++number) {
            if (count.tallies[number] == most) winners[found++] = number;
        }
        return (found == 1 ? Outcome.Winner : Outcome.Tie, Arrays.splice(winners, 0, found));
    }

    /// @dev A runoff is counted off the chain, from these.
    function _checkRankings(uint256 id) private view {
        Books storage books = _books[id];
        VoteView[] memory stored = _ballots.getStoredVotes(id, 0, uint24(books.roll.size));
        uint256 found;
        for (uint256 i; i < books.roll.members.length; ++i) {
            Member storage member = books.roll.members[i];
            Latest storage latest = books.latest[member.voter];
            if (!latest.cast) continue;
            bytes memory expected = abi.encode(member.place.index, member.place.weight, latest.time, latest.choices);
            require(found < stored.length, "A ranking is missing");
            require(keccak256(abi.encode(stored[found++])) == keccak256(expected), "A ranking is off");
        }
        require(found == stored.length, "A ranking that nobody cast");
    }

    function _isAllowed(BallotView memory b, uint256 choices) private pure returns (bool) {
        bool[] memory named = new bool[](b.tallies.length);
        for (uint256 left = _mostChoices(b); choices != 0; choices /= 256) {
            uint256 number = choices % 256;
            if (left == 0 || number == 0 || number >= named.length || named[number]) return false;
            named[number] = true;
            --left;
        }
        return true;
    }

    function _hash(BallotView memory b) private pure returns (bytes32) {
        return keccak256(abi.encode(b));
    }
}
