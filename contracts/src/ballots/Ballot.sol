// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {BitMaps} from "@openzeppelin/contracts/utils/structs/BitMaps.sol";
import {Text} from "../libraries/Text.sol";
import {Choices} from "./Choices.sol";
import {BallotStatus, IBallots, Method, Outcome, Refusal, Rules, VoteView, Wording} from "./IBallots.sol";
import {StoredRoll} from "./Rolls.sol";

/// @dev The first slot has all that a vote reads or writes about the ballot as a whole.
struct Ballot {
    /// As last written. `status()` adds closing by time and by full turnout.
    BallotStatus stage;
    Method method;
    uint8 proposalCount;
    uint8 maxChoices;
    bool changeable;
    bool hasThreshold;
    uint32 closesAt;
    uint40 lastBlock;
    uint24 voteCount;
    uint96 turnout;
    address chair;
    uint40 wordedBlock;
    uint96 quorum;
    uint96 threshold;
    bytes32 seal;
    StoredRoll roll;
    /// Abstentions at 0, then each proposal by its number. None exceeds the roll's total weight.
    uint96[33] tallies;
    BitMaps.BitMap voted;
    mapping(uint256 index => StoredVote) votes;
}

/// @dev Up to 16 choices share the first slot with the weight and the time.
struct StoredVote {
    uint96 weight;
    uint32 time;
    uint128 lowChoices;
    uint128 highChoices;
}

using BallotRules for Ballot global;

/// @notice Sets up, counts and reads one ballot.
library BallotRules {
    using BitMaps for BitMaps.BitMap;

    uint256 private constant MIN_PROPOSALS = 2;
    uint256 private constant MAX_PROPOSALS = 32;

    function draft(Ballot storage self, Wording calldata wording, Rules calldata rules) internal {
        bytes32 wordingHash = _checkedHash(wording);
        if (rules.maxChoices > (rules.method == Method.Approval ? wording.proposals.length : 0)) {
            revert IBallots.InvalidChoiceCap(rules.maxChoices);
        }
        if (
            rules.threshold != 0 && (rules.method != Method.Single || rules.changeable || msg.sender.code.length == 0)
        ) {
            revert IBallots.InvalidBallotThreshold(rules.threshold);
        }

        self.stage = BallotStatus.Draft;
        self.method = rules.method;
        self.proposalCount = uint8(wording.proposals.length);
        self.maxChoices = rules.maxChoices;
        self.changeable = rules.changeable;
        self.hasThreshold = rules.threshold != 0;
        self.closesAt = rules.closesAt;
        self.quorum = rules.quorum;
        self.threshold = rules.threshold;
        self.seal = wordingHash;

        if (self.closingTimePassed()) revert IBallots.ClosingTimePassed(rules.closesAt);
    }

    function open(Ballot storage self) internal {
        (uint24 size, uint24 published) = (self.roll.totals.size, self.roll.totals.published);
        uint96 totalWeight = self.roll.totals.totalWeight;
        if (size == 0 || published != size) revert IBallots.RollIncomplete(published, size);
        if (self.closingTimePassed()) revert IBallots.ClosingTimePassed(self.closesAt);
        if (self.quorum > totalWeight) revert IBallots.QuorumTooHigh(self.quorum, totalWeight);
        // A threshold below the quorum could decide a ballot that then has no result.
        if (self.hasThreshold) {
            if (self.threshold <= totalWeight / 2 || self.threshold > totalWeight || self.threshold < self.quorum) {
                revert IBallots.InvalidBallotThreshold(self.threshold);
            }
        }

        self.stage = BallotStatus.Open;
        self.seal = keccak256(abi.encode(self.seal, self.chair, self.currentRules(), self.roll.digest()));
    }

    /// @dev Counts the vote of a proven member of the roll, or changes nothing and says why not.
    function count(
        Ballot storage self,
        uint24 index,
        uint96 weight,
        uint256 choices,
        uint32 time
    ) internal returns (Refusal) {
        (Method method, bool changeable, uint8 proposalCount) = (self.method, self.changeable, self.proposalCount);
        // Most votes name one proposal or none, which every ballot allows.
        if (choices > proposalCount && !Choices.areValid(choices, proposalCount, _mostChoices(self))) {
            return Refusal.InvalidChoices;
        }

        if (self.voted.get(index)) {
            if (!changeable) return Refusal.AlreadyVoted;
            VoteView memory earlier = self.storedVote(index);
            if (time <= earlier.time) return Refusal.VoteNotLater;
            _tally(self, method, earlier.choices, weight, false);
        } else {
            self.voted.set(index);
            // Cannot overflow: each place on the roll adds to these once.
            unchecked {
                (self.voteCount, self.turnout) = (self.voteCount + 1, self.turnout + weight);
            }
        }

        _tally(self, method, choices, weight, true);
        if (_storesVotes(method, changeable)) {
            self.votes[index] = StoredVote(weight, time, uint128(choices), uint128(choices >> 128));
        }
        return Refusal.None;
    }

    function status(Ballot storage self) internal view returns (BallotStatus) {
        if (self.stage != BallotStatus.Open || self.closesAt == 0) return self.stage;
        bool settled = !self.changeable && self.voteCount == self.roll.totals.size;
        return settled || self.closingTimePassed() ? BallotStatus.Closed : BallotStatus.Open;
    }

    function result(Ballot storage self) internal view returns (Outcome outcome, uint8[] memory winners) {
        if (self.status() != BallotStatus.Closed) return (Outcome.None, winners);
        if (self.voteCount == 0) return (Outcome.NoVotes, winners);
        if (self.turnout < self.quorum) return (Outcome.NoQuorum, winners);
        if (self.turnout == self.tallies[0]) return (Outcome.NoVotes, winners);
        if (self.method == Method.Ranked) return (Outcome.Runoff, winners);

        (uint96 best, uint256 leaders) = _lead(self);
        if (best < self.threshold) return (Outcome.Undecided, winners);

        winners = new uint8[](leaders);
        for (uint8 number = self.proposalCount; leaders != 0; --number) {
            if (self.tallies[number] == best) winners[--leaders] = number;
        }
        outcome = winners.length == 1 ? Outcome.Winner : Outcome.Tie;
    }

    function closingTimePassed(Ballot storage self) internal view returns (bool) {
        uint32 closesAt = self.closesAt;
        return closesAt != 0 && block.timestamp >= closesAt;
    }

    function storesVotes(Ballot storage self) internal view returns (bool) {
        return _storesVotes(self.method, self.changeable);
    }

    function storedVote(Ballot storage self, uint24 index) internal view returns (VoteView memory) {
        StoredVote storage stored = self.votes[index];
        return VoteView(index, stored.weight, stored.time, (uint256(stored.highChoices) << 128) | stored.lowChoices);
    }

    function currentRules(Ballot storage self) internal view returns (Rules memory) {
        return Rules(self.method, self.maxChoices, self.changeable, self.closesAt, self.quorum, self.threshold);
    }

    /// @dev Approval counts every choice; the other methods count the first. An abstention counts at 0.
    function _tally(Ballot storage self, Method method, uint256 choices, uint96 weight, bool add) private {
        do {
            uint8 number = Choices.first(choices);
            // Cannot overflow: a tally holds each voter's weight at most once, and loses only what it was given.
            unchecked {
                if (add) self.tallies[number] += weight;
                else self.tallies[number] -= weight;
            }
            choices >>= 8;
        } while (choices != 0 && method == Method.Approval);
    }

    /// @dev A runoff needs whole rankings, and a change needs to know what it replaces.
    function _storesVotes(Method method, bool changeable) private pure returns (bool) {
        return changeable || method == Method.Ranked;
    }

    function _mostChoices(Ballot storage self) private view returns (uint256) {
        if (self.method == Method.Single) return 1;
        return self.maxChoices == 0 ? MAX_PROPOSALS : self.maxChoices;
    }

    function _lead(Ballot storage self) private view returns (uint96 best, uint256 leaders) {
        for (uint256 number = 1; number <= self.proposalCount; ++number) {
            uint96 tally = self.tallies[number];
            if (tally > best) (best, leaders) = (tally, 1);
            else if (tally == best) ++leaders;
        }
    }

    function _checkedHash(Wording calldata wording) private pure returns (bytes32) {
        Text.checkRequired(wording.title, Text.LINE_LIMIT);
        Text.checkOptional(wording.description, Text.BODY_LIMIT);
        uint256 proposals = wording.proposals.length;
        if (proposals < MIN_PROPOSALS || proposals > MAX_PROPOSALS) revert IBallots.InvalidProposalCount(proposals);

        bytes32[] memory hashes = new bytes32[](proposals);
        for (uint256 i; i < proposals; ++i) {
            Text.checkRequired(wording.proposals[i], Text.LINE_LIMIT);
            hashes[i] = keccak256(bytes(wording.proposals[i]));
            for (uint256 j; j < i; ++j) {
                if (hashes[j] == hashes[i]) revert IBallots.DuplicateProposal(i + 1);
            }
        }
        return keccak256(abi.encode(keccak256(bytes(wording.title)), keccak256(bytes(wording.description)), hashes));
    }
}
