// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {BallotStatus, BallotView, IBallots, Method, Outcome} from "../../src/ballots/IBallots.sol";
import {Walk} from "./Walk.sol";

/// @notice Keeps each voter's latest vote, says which votes should count, and checks Ballots against a recount.
abstract contract BallotLedger is Walk {
    struct Latest {
        bool cast;
        uint256 time;
        uint256 choices;
    }

    struct Books {
        /// The roll, as last published.
        bytes32[] entries;
        mapping(address voter => Latest) latest;
        bytes32 endedAs;
    }

    IBallots internal _ballots;
    uint256[3] internal _inPlay;
    mapping(uint256 id => Books) internal _books;
    string[4] internal _outcomes = ["Winner", "Tie", "No quorum", "No votes"];

    function checkTalliesMatchLatestVotes() external view {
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
        if (books.endedAs == 0 && b.status >= BallotStatus.Closed) books.endedAs = _hash(b);
        require(books.endedAs == 0 || books.endedAs == _hash(b), "A result changed");

        if (b.status == BallotStatus.Cancelled) _reach("Cancelled");
        if (b.status != BallotStatus.Closed) return b;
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
        Books storage books = _books[b.id];
        uint96[] memory tallies = new uint96[](b.tallies.length);
        (uint256 voters, uint256 turnout) = (0, 0);
        for (uint256 i; i < books.entries.length; ++i) {
            Latest memory latest = books.latest[address(bytes20(books.entries[i]))];
            if (!latest.cast) continue;
            uint96 weight = uint96(uint256(books.entries[i]));
            (voters, turnout) = (voters + 1, turnout + weight);

            tallies[latest.choices % 256] += weight;
            if (b.rules.method != Method.Approval) continue;
            for (uint256 rest = latest.choices / 256; rest != 0; rest /= 256) tallies[rest % 256] += weight;
        }
        require(voters == b.voteCount && turnout == b.turnout, "The turnout is off");
        require(keccak256(abi.encode(tallies)) == keccak256(abi.encode(b.tallies)), "A tally is off");
        require((b.outcome != Outcome.None) == (b.status == BallotStatus.Closed), "A result out of turn");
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
