// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {RollPage} from "../ballots/IBallots.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {IMeetings, MeetingStatus, MeetingView, MemberView} from "./IMeetings.sol";
import {Meeting, Place} from "./Meeting.sol";
import {Papers} from "./Papers.sol";

/// @notice Holds every meeting and answers questions about them.
abstract contract MeetingBook is IMeetings, ChainBlock {
    using EnumerableSet for EnumerableSet.AddressSet;
    using Papers for Meeting;

    /// @inheritdoc IMeetings
    uint256 public meetingCount;

    mapping(uint256 id => Meeting) private _meetings;

    /// @inheritdoc IMeetings
    function getMeeting(uint256 id) public view returns (MeetingView memory found) {
        Meeting storage m = _meeting(id);
        found.id = id;
        found.chair = m.chair;
        found.status = m.status();
        found.frozen = m.journal.hash != 0;
        found.rules = m.currentRules();
        found.roll = m.roll.totals;
        found.addedCount = m.addedCount;
        found.addedWeight = m.addedWeight;
        (found.voterCount, found.turnout) = m.totals();
        found.seal = m.seal;
        found.entryCount = m.journal.count;
        found.journalHash = m.journal.hash;
        found.wordedBlock = m.wordedBlock;
        found.lastBlock = m.journal.lastBlock;
        found.closedBlock = m.closedBlock;
        found.result = m.result;
    }

    /// @inheritdoc IMeetings
    function getMeetings(uint256[] calldata ids) external view returns (MeetingView[] memory views) {
        views = new MeetingView[](ids.length);
        for (uint256 i; i < ids.length; ++i) views[i] = getMeeting(ids[i]);
    }

    /// @inheritdoc IMeetings
    function findMeetings(
        address chair,
        MeetingStatus status,
        uint256 fromId,
        uint256 count
    ) external view returns (uint256[] memory ids) {
        uint256 end = Math.min(Math.saturatingAdd(fromId, count), meetingCount + 1);
        uint256 start = Math.max(fromId, 1);
        ids = new uint256[](Math.saturatingSub(end, start));

        uint256 found;
        for (uint256 id = start; id < end; ++id) {
            Meeting storage m = _meetings[id];
            if ((chair == address(0) || m.chair == chair) && (status == MeetingStatus.None || m.status() == status)) {
                ids[found++] = id;
            }
        }
        return Arrays.splice(ids, 0, found);
    }

    /// @inheritdoc IMeetings
    function getRollPages(uint256 id) external view returns (RollPage[] memory pages) {
        Meeting storage m = _meeting(id);
        pages = new RollPage[](m.roll.pageCount());
        for (uint256 page; page < pages.length; ++page) pages[page] = m.roll.pages[page];
    }

    /// @inheritdoc IMeetings
    function getAdded(uint256 id, address voter) external view returns (uint24 index, uint96 weight) {
        Place memory place = _meeting(id).added[voter];
        return (place.index, place.weight);
    }

    /// @inheritdoc IMeetings
    function getMember(uint256 id, address member, uint24 index) external view returns (MemberView memory) {
        Meeting storage m = _meeting(id);
        return MemberView(m.wayOf(index), m.timeOf(index), m.proxies[member].holder, m.proxies[member].changes);
    }

    /// @inheritdoc IMeetings
    function getPrincipals(uint256 id, address holder) external view returns (address[] memory) {
        return _meeting(id).principals[holder].values();
    }

    function _create() internal returns (uint256 id, Meeting storage m) {
        id = ++meetingCount;
        m = _meetings[id];
        m.chair = msg.sender;

        emit MeetingCreated(id, msg.sender);
    }

    function _record(uint256 id, Meeting storage m, bytes memory entries, uint256 count) internal {
        emit Journaled(id, entries, m.journal.append(entries, count, _chainBlock()));
    }

    function _meeting(uint256 id) internal view returns (Meeting storage m) {
        m = _meetings[id];
        if (m.stage == MeetingStatus.None) revert UnknownMeeting(id);
    }

    function _requireStatus(Meeting storage m, MeetingStatus expected) internal view {
        MeetingStatus status = m.status();
        if (status != expected) revert WrongMeetingStatus(status);
    }

    /// @dev Frozen, and not yet over. It may be waiting for its opening time.
    function _requireUnderWay(Meeting storage m) internal view {
        if (m.stage != MeetingStatus.Open || m.closingTimePassed()) revert WrongMeetingStatus(m.status());
    }
}
