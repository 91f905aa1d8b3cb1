// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {IBallots} from "../ballots/IBallots.sol";
import {Rolls} from "../ballots/Rolls.sol";
import {IMeetings, Listing, MeetingRules, MeetingStatus} from "./IMeetings.sol";
import {EntryKind, Journals} from "./Journal.sol";
import {Meeting} from "./Meeting.sol";
import {MeetingBook} from "./MeetingBook.sol";
import {Papers} from "./Papers.sol";
import {Register} from "./Register.sol";

/// @notice What a meeting's chair does, but for entering papers.
abstract contract Chairing is MeetingBook {
    using Papers for Meeting;
    using Register for Meeting;

    /// @dev Twenty questions, each with an outcome, a count and thirty winners, take 640.
    uint256 private constant RESULT_LIMIT = 1_024;

    /// @inheritdoc IMeetings
    function newMeeting(
        string calldata title,
        string calldata agenda,
        MeetingRules calldata rules
    ) public returns (uint256) {
        (uint256 id, Meeting storage m) = _create();
        _word(id, m, title, agenda, rules);
        return id;
    }

    /// @inheritdoc IMeetings
    function newOpenMeeting(
        string calldata title,
        string calldata agenda,
        MeetingRules calldata rules,
        uint8 weightDecimals,
        bytes calldata entries
    ) external returns (uint256 id) {
        id = newMeeting(title, agenda, rules);
        publishRollPage(id, SafeCast.toUint24(entries.length / Rolls.ENTRY_BYTES), weightDecimals, 0, entries);
        open(id);
    }

    /// @inheritdoc IMeetings
    function amend(uint256 id, string calldata title, string calldata agenda, MeetingRules calldata rules) external {
        _word(id, _drafting(id), title, agenda, rules);
    }

    /// @inheritdoc IMeetings
    function publishRollPage(
        uint256 id,
        uint24 size,
        uint8 weightDecimals,
        uint256 page,
        bytes calldata entries
    ) public {
        Meeting storage m = _drafting(id);
        if (page == 0) m.roll.restart(size, weightDecimals);
        if (size != m.roll.totals.size || weightDecimals != m.roll.totals.weightDecimals) {
            revert IBallots.UnexpectedRollPage(page);
        }

        m.roll.append(page, entries, _chainBlock());

        emit MeetingRollPublished(id, page, entries);
    }

    /// @inheritdoc IMeetings
    function open(uint256 id) public {
        Meeting storage m = _drafting(id);

        m.freeze(id);

        emit MeetingFrozen(id, m.seal);
    }

    /// @inheritdoc IMeetings
    function close(uint256 id) external {
        Meeting storage m = _chaired(id);
        _requireStatus(m, MeetingStatus.Open);
        if (m.closesAt != 0 && !m.areSettled()) revert MeetingClosesByItself(m.closesAt);

        m.stage = MeetingStatus.Closed;
        m.closesAt = SafeCast.toUint32(block.timestamp);
        m.closedBlock = _chainBlock();

        emit MeetingClosed(id);
    }

    /// @inheritdoc IMeetings
    function cancel(uint256 id) external {
        Meeting storage m = _chaired(id);
        if (m.stage != MeetingStatus.Draft) _requireUnderWay(m);
        (uint24 voterCount, ) = m.totals();
        if (voterCount != 0) revert PapersAlreadyCast();

        m.stage = MeetingStatus.Cancelled;

        emit MeetingCancelled(id);
    }

    /// @inheritdoc IMeetings
    function declare(uint256 id, bytes24 journalHash, bytes calldata result) external {
        Meeting storage m = _chaired(id);
        _requireStatus(m, MeetingStatus.Closed);
        if (journalHash != m.journal.hash || result.length == 0 || result.length > RESULT_LIMIT) revert InvalidResult();

        m.stage = MeetingStatus.Counted;
        m.result = result;

        emit ResultDeclared(id, result);
    }

    /// @inheritdoc IMeetings
    function addVoter(
        uint256 id,
        address voter,
        uint96 weight,
        uint24 gap,
        Listing calldata below,
        Listing calldata above
    ) external {
        Meeting storage m = _chaired(id);
        _requireUnderWay(m);
        if (!m.mayAddVoters) revert NotInTheRules();

        m.add(voter, weight, gap, below, above);

        _record(id, m, Journals.entry(EntryKind.VoterAdded, voter, weight), 1);
    }

    /// @inheritdoc IMeetings
    function extend(uint256 id, uint32 closesAt) external {
        Meeting storage m = _chaired(id);
        _requireUnderWay(m);
        if (!m.mayExtend) revert NotInTheRules();
        if (m.closesAt == 0 || closesAt <= m.closesAt) revert NotAnExtension(closesAt);

        m.closesAt = closesAt;

        _record(id, m, Journals.entry(EntryKind.ClosingExtended, address(0), closesAt), 1);
    }

    function _word(
        uint256 id,
        Meeting storage m,
        string calldata title,
        string calldata agenda,
        MeetingRules calldata rules
    ) private {
        m.draft(title, agenda, rules);
        m.wordedBlock = _chainBlock();

        emit MeetingWorded(id, title, agenda, rules);
    }

    function _chaired(uint256 id) private view returns (Meeting storage m) {
        m = _meeting(id);
        if (msg.sender != m.chair) revert NotMeetingChair(msg.sender);
    }

    function _drafting(uint256 id) private view returns (Meeting storage m) {
        m = _chaired(id);
        _requireStatus(m, MeetingStatus.Draft);
        if (m.stage != MeetingStatus.Draft) revert MeetingIsFrozen();
    }
}
