// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IMeetings, MeetingRules, MeetingView, MemberView, Way} from "../../src/meetings/IMeetings.sol";
import {Walk} from "./Walk.sol";

/// @notice Its own record of a meeting, by the rules in docs/meetings.md. It says of each call whether it should have
/// gone through, so a refusal is checked as closely as a success.
abstract contract MeetingLedger is Walk {
    uint256 internal constant PEOPLE = 8;

    struct Person {
        address account;
        /// Zero for someone who is not a member.
        uint96 weight;
        uint24 index;
        Way way;
        uint32 time;
        address proxy;
        uint32 namedAt;
        uint64 proxyChanges;
        /// Who last signed a paper for them, and in which meeting.
        address signer;
        uint256 signedIn;
    }

    IMeetings internal _meetings;
    /// @dev In the order of their addresses.
    Person[PEOPLE] internal _people;
    mapping(address account => uint256) internal _keys;
    uint256 internal _id;
    MeetingRules internal _rules;
    bytes24 internal _hash;
    uint24 private _entryCount;
    uint24 private _published;
    uint24 private _members;
    mapping(uint256 id => mapping(address holder => mapping(uint256 who => bool))) private _declined;

    constructor() {
        for (uint256 key = 1; key <= PEOPLE; ++key) {
            address account = VM.addr(key);
            _keys[account] = key;
            uint256 place = key - 1;
            for (; place > 0 && _people[place - 1].account > account; --place) _people[place] = _people[place - 1];
            _people[place].account = account;
        }
    }

    function checkMeetingMatchesItsLedger() public view {
        MeetingView memory found = _meetings.getMeeting(_id);
        require(found.journalHash == _hash && found.entryCount == _entryCount, "The journal is not what was accepted");
        uint256 turnout;
        uint256 voters;
        for (uint256 who; who < PEOPLE; ++who) {
            Person storage person = _people[who];
            if (person.weight == 0) continue;
            MemberView memory member = _meetings.getMember(_id, person.account, person.index);
            require(member.way == person.way, "The wrong paper stands");
            require(member.proxy == person.proxy && member.proxyChanges == person.proxyChanges, "The wrong proxy acts");
            if (person.way != Way.None) (turnout, voters) = (turnout + person.weight, voters + 1);
        }
        require(found.turnout == turnout && found.voterCount == voters, "The turnout is not the papers that stand");
    }

    function _begin(uint256 id, MeetingRules memory rules, uint96[PEOPLE] memory weights) internal {
        (_id, _rules, _entryCount, _members) = (id, rules, 0, 0);
        _hash = bytes24(_meetings.getMeeting(id).seal);
        for (uint256 who; who < PEOPLE; ++who) {
            Person memory person;
            (person.account, person.weight) = (_people[who].account, weights[who]);
            if (person.weight != 0) person.index = _members++;
            _people[who] = person;
        }
        _published = _members;
    }

    /// @param isAllowed Whether its sender or signer may cast a paper in this way.
    function _expectPaper(bool ok, uint256 who, Way way, bytes memory answers, uint32 time, bool isAllowed) internal {
        Person storage person = _people[who];
        bool replaces = way == person.way && (way == Way.Entered || (_rules.changeable && time > person.time));
        bool isGood = isAllowed && person.weight != 0 && answers.length <= _rules.longestPaper;
        isGood = isGood && (way > person.way || replaces);
        require(ok == (isGood && _isOpen()), ok ? "A paper was taken against the rules" : "A good paper was refused");
        if (isGood && !ok) _reach("a paper refused after the close");
        if (!ok) return;

        if (replaces) _reach("a changed paper");
        if (way == Way.Own && person.way != Way.None && !replaces) _reach("a paper that gave way to the member's own");
        if (person.index >= _published) _reach("an added voter's paper");
        (person.way, person.time) = (way, time);
        _journal(uint8(way), person.account, person.weight, answers);
    }

    function _expectProxy(bool ok, uint256 who, address holder) internal {
        Person storage person = _people[who];
        uint256 held;
        for (uint256 other; other < PEOPLE; ++other) if (holder != address(0) && _people[other].proxy == holder) ++held;
        bool isGood = person.weight != 0 && holder != person.proxy && holder != person.account;
        isGood = isGood && !_declined[_id][holder][who];
        require(
            ok == (isGood && held < _rules.proxyCap && _isOpen()),
            "A proxy was named or refused against the rules"
        );
        if (!ok) return;

        _setProxy(person, holder);
        _journal(4, person.account, uint160(holder), "");
    }

    function _expectDeclined(bool ok, uint256 who, address by) internal {
        Person storage person = _people[who];
        bool mayDecline = person.proxy == by && person.way != Way.ByProxy;
        require(ok == (mayDecline && _isOpen()), "A proxy declined or could not, against the rules");
        if (!ok) return;
        _declined[_id][by][who] = true;
        _setProxy(person, address(0));
        _reach("a proxy declined");
        _journal(7, person.account, uint160(by), "");
    }

    function _expectAdded(bool ok, uint256 who, uint96 weight) internal {
        Person storage person = _people[who];
        bool isGood = _rules.mayAddVoters && person.weight == 0 && _isOpen();
        require(ok == isGood, "A voter was added or refused against the rules");
        if (!ok) return;
        (person.weight, person.index) = (weight, _members++);
        _journal(5, person.account, weight, "");
    }

    function _expectExtension(bool ok, uint32 closesAt) internal {
        bool isGood = _rules.mayExtend && closesAt > _rules.closesAt && _isOpen();
        require(ok == isGood, "The closing time moved or stayed against the rules");
        if (!ok) return;
        _rules.closesAt = closesAt;
        _journal(6, address(0), closesAt, "");
    }

    function _setProxy(Person storage person, address holder) private {
        if (person.way == Way.ByProxy) {
            person.way = Way.None;
            _reach("a proxy's paper withdrawn");
        }
        (person.proxy, person.namedAt) = (holder, uint32(block.timestamp));
        ++person.proxyChanges;
    }

    function _isOpen() private view returns (bool) {
        return block.timestamp < _rules.closesAt;
    }

    function _journal(uint8 kind, address member, uint160 value, bytes memory answers) private {
        _hash = bytes24(keccak256(abi.encodePacked(_hash, kind, member, value, uint16(answers.length), answers)));
        ++_entryCount;
    }
}
