// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {Ballot} from "./Ballot.sol";
import {BallotBook} from "./BallotBook.sol";
import {Choices} from "./Choices.sol";
import {BallotStatus, IBallotChair, IBallots, Membership, Refusal, Rules, SignedVote, Wording} from "./IBallots.sol";
import {Rolls} from "./Rolls.sol";
import {VoterSignature} from "./VoterSignature.sol";
import {VoteSignatures} from "./VoteSignatures.sol";

/// @notice Everything that changes a ballot. `IBallots` has the documentation.
/// @dev Needs no re-entry guard: wallets are only read, and the one call that can write, to a chair, comes last.
contract Ballots is BallotBook, VoteSignatures, NoStrayCalls {
    /// @inheritdoc IBallots
    function newBallot(Wording calldata wording, Rules calldata rules) public returns (uint256) {
        (uint256 id, Ballot storage b) = _create();
        _word(id, b, wording, rules);
        return id;
    }

    /// @inheritdoc IBallots
    function newOpenBallot(
        Wording calldata wording,
        Rules calldata rules,
        uint8 weightDecimals,
        bytes calldata entries
    ) external returns (uint256 id) {
        id = newBallot(wording, rules);
        publishRollPage(id, SafeCast.toUint24(entries.length / Rolls.ENTRY_BYTES), weightDecimals, 0, entries);
        open(id);
    }

    /// @inheritdoc IBallots
    function amend(uint256 id, Wording calldata wording, Rules calldata rules) external {
        _word(id, _chaired(id, BallotStatus.Draft), wording, rules);
    }

    /// @inheritdoc IBallots
    function publishRollPage(
        uint256 id,
        uint24 size,
        uint8 weightDecimals,
        uint256 page,
        bytes calldata entries
    ) public {
        Ballot storage b = _chaired(id, BallotStatus.Draft);
        if (page == 0) b.roll.restart(size, weightDecimals);
        if (size != b.roll.totals.size || weightDecimals != b.roll.totals.weightDecimals) {
            revert UnexpectedRollPage(page);
        }

        b.roll.append(page, entries, _chainBlock());

        emit RollPagePublished(id, page, entries, _link(b));
    }

    /// @inheritdoc IBallots
    function open(uint256 id) public {
        Ballot storage b = _chaired(id, BallotStatus.Draft);

        b.open();

        emit BallotOpened(id, b.seal, _link(b));
    }

    /// @inheritdoc IBallots
    function close(uint256 id) external {
        Ballot storage b = _chaired(id, BallotStatus.Open);
        if (b.closesAt != 0) revert ClosesByItself(b.closesAt);

        _close(id, b);
    }

    /// @inheritdoc IBallots
    function cancel(uint256 id) external {
        bool isDraft = _ballot(id).stage == BallotStatus.Draft;
        Ballot storage b = _chaired(id, isDraft ? BallotStatus.Draft : BallotStatus.Open);
        if (b.voteCount != 0) revert VotesAlreadyCast();

        b.stage = BallotStatus.Cancelled;

        emit BallotCancelled(id, _link(b));
    }

    /// @inheritdoc IBallots
    function vote(uint256 id, Membership calldata membership, uint256 choices) external {
        Ballot storage b = _voting(id);
        (uint24 index, uint96 weight) = (membership.index, membership.weight);
        if (!b.roll.contains(msg.sender, index, weight, membership.proof)) revert NotOnRoll();

        Refusal refusal = b.count(index, weight, choices, SafeCast.toUint32(block.timestamp));
        if (refusal != Refusal.None) _revertFor(refusal);

        emit VoteCast(id, msg.sender, choices, weight, _link(b));

        if (b.hasThreshold) IBallotChair(b.chair).onVotes(id, _closeIfDecided(id, b, choices));
    }

    /// @inheritdoc IBallots
    function voteBySignatures(uint256 id, SignedVote[] calldata votes) external returns (Refusal[] memory refusals) {
        Ballot storage b = _voting(id);
        if (votes.length == 0) revert EmptyBatch();

        refusals = new Refusal[](votes.length);
        (bytes32 domain, bytes32 seal, bool hasThreshold) = (_domainSeparatorV4(), b.seal, b.hasThreshold);
        (uint40 previousBlock, uint40 thisBlock) = (_link(b), _chainBlock());
        bool anyCounted;
        uint8 decidedFor;
        for (uint256 i; i < votes.length; ++i) {
            SignedVote calldata signed = votes[i];
            Refusal refusal =
                decidedFor == 0 ? _countSigned(id, b, domain, seal, signed, previousBlock) : Refusal.AlreadyDecided;
            if (refusal == Refusal.None) {
                (anyCounted, previousBlock) = (true, thisBlock);
                if (hasThreshold) decidedFor = _closeIfDecided(id, b, signed.choices);
            } else {
                emit VoteSkipped(id, i, refusal);
                refusals[i] = refusal;
            }
        }
        if (!anyCounted) _revertFor(refusals[0]);

        if (hasThreshold) IBallotChair(b.chair).onVotes(id, decidedFor);
    }

    function _word(uint256 id, Ballot storage b, Wording calldata wording, Rules calldata rules) private {
        b.draft(wording, rules);
        b.wordedBlock = _chainBlock();

        emit BallotWorded(id, wording, _link(b));
    }

    function _countSigned(
        uint256 id,
        Ballot storage b,
        bytes32 domain,
        bytes32 seal,
        SignedVote calldata signed,
        uint40 previousBlock
    ) private returns (Refusal refusal) {
        (address voter, uint24 index, uint96 weight) = (signed.voter, signed.index, signed.weight);
        (uint256 choices, uint32 signedAt) = (signed.choices, signed.signedAt);
        if (signedAt > block.timestamp) return Refusal.SignedInFuture;
        if (!b.roll.contains(voter, index, weight, signed.proof)) return Refusal.NotOnRoll;
        if (!VoterSignature.isBy(voter, _voteDigest(domain, id, seal, voter, choices, signedAt), signed.signature))
            return Refusal.InvalidSignature;

        refusal = b.count(index, weight, choices, signedAt);
        if (refusal == Refusal.None) emit VoteCast(id, voter, choices, weight, previousBlock);
    }

    /// @return decidedFor The proposal just voted for if it has reached the threshold, or else zero.
    function _closeIfDecided(uint256 id, Ballot storage b, uint256 choices) private returns (uint8 decidedFor) {
        decidedFor = Choices.first(choices);
        if (decidedFor == 0 || b.tallies[decidedFor] < b.threshold) return 0;

        _close(id, b);
    }

    function _close(uint256 id, Ballot storage b) private {
        b.stage = BallotStatus.Closed;

        emit BallotClosed(id, _link(b));
    }

    function _chaired(uint256 id, BallotStatus expected) private view returns (Ballot storage b) {
        b = _ballot(id);
        if (msg.sender != b.chair) revert NotTheChair(msg.sender);
        if (b.status() != expected) revert WrongBallotStatus(b.status());
    }

    /// @dev Skips the read that would show a ballot closed by full turnout: every vote there is `AlreadyVoted`.
    function _voting(uint256 id) private view returns (Ballot storage b) {
        b = _ballot(id);
        if (b.stage != BallotStatus.Open || b.closingTimePassed()) revert WrongBallotStatus(b.status());
    }

    /// @dev `AlreadyDecided` never comes here, since it only follows a vote that was counted.
    function _revertFor(Refusal refusal) private pure {
        if (refusal == Refusal.NotOnRoll) revert NotOnRoll();
        if (refusal == Refusal.InvalidChoices) revert InvalidChoices();
        if (refusal == Refusal.AlreadyVoted) revert AlreadyVoted();
        if (refusal == Refusal.VoteNotLater) revert VoteNotLater();
        if (refusal == Refusal.SignedInFuture) revert SignedInFuture();
        revert InvalidSignature();
    }
}
