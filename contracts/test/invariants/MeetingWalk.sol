// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Membership} from "../../src/ballots/IBallots.sol";
import {
    IMeetings,
    Listing,
    MeetingRules,
    MeetingStatus,
    MeetingView,
    SignedPaper,
    Way
} from "../../src/meetings/IMeetings.sol";
import {MeetingLedger} from "./MeetingLedger.sol";
import {RollProofs} from "./RollProofs.sol";

/// @notice Holds one meeting after another, and tries every way of getting a paper into each.
contract MeetingWalk is MeetingLedger {
    address private constant CHAIR = address(0xC4A1);

    bytes32[] private _entries;
    /// @dev The last that was signed for each person, so that it can be sent again long after.
    mapping(uint256 person => SignedPaper) private _kept;
    /// @dev Likewise, each person's last signed change of proxy that went through.
    mapping(uint256 person => bytes) private _spent;

    constructor() {
        _meetings = IMeetings(_deploy("Meetings", ""));
        _hold();
    }

    function vote(uint256 seed) external step(seed) {
        uint256 who = _below(PEOPLE);
        bytes memory answers = _answers();
        bool ok = _call(_people[who].account, abi.encodeCall(IMeetings.vote, (_id, _placeOf(who), answers)));
        _expectPaper(ok, who, Way.Own, answers, uint32(block.timestamp), true);
    }

    function voteFor(uint256 seed) external step(seed) {
        uint256 who = _below(PEOPLE);
        Person storage person = _people[who];
        Way way = person.proxy != address(0) && !_oneIn(3) ? Way.ByProxy : Way.Entered;
        address entitled = way == Way.Entered ? CHAIR : person.proxy;
        address by = _oneIn(10) ? _people[_below(PEOPLE)].account : entitled;
        bytes memory answers = _answers();
        bool ok = _call(by, abi.encodeCall(IMeetings.voteFor, (_id, way, person.account, _placeOf(who), answers)));
        bool isAllowed = by == entitled && (way == Way.ByProxy || _rules.mayEnterPapers);
        _expectPaper(ok, who, way, answers, uint32(block.timestamp), isAllowed);
    }

    function relay(uint256 seed) external step(seed) {
        uint256 who = _below(PEOPLE);
        Person storage person = _people[who];
        if (person.signedIn != _id || !_oneIn(3)) _sign(who);
        if (person.signer == person.proxy && _oneIn(5)) _appointAgain(who);
        SignedPaper[] memory papers = new SignedPaper[](1);
        papers[0] = _kept[who];
        bool ok = _call(ELSEWHERE, abi.encodeCall(IMeetings.voteBySignatures, (_id, papers)));

        uint32 signedAt = uint32(papers[0].stamp);
        bool isOwn = person.signer == person.account;
        bool isAllowed = isOwn || (person.signer == person.proxy && signedAt >= person.namedAt);
        isAllowed = isAllowed && uint96(uint256(papers[0].member)) != 0;
        _expectPaper(ok, who, isOwn ? Way.Own : Way.ByProxy, papers[0].answers, signedAt, isAllowed);
        if (ok && !isOwn) _reach("a proxy's signed paper");
        if (!isAllowed && person.signer == person.proxy) _reach("a paper from an earlier appointment");
    }

    function nameProxy(uint256 seed) external step(seed) {
        uint256 who = _below(PEOPLE);
        _name(who, _oneIn(5) ? address(0) : _people[_below(3)].account);
    }

    function declineProxy(uint256 seed) external step(seed) {
        if (!_oneIn(4)) return;
        uint256 who = _below(PEOPLE);
        address by = _people[_below(3)].account;
        _expectDeclined(
            _call(by, abi.encodeCall(IMeetings.declineProxy, (_id, _people[who].account, _placeOf(who)))),
            who,
            by
        );
    }

    function relayProxy(uint256 seed) external step(seed) {
        uint256 who = _below(PEOPLE);
        Person storage person = _people[who];
        if (_spent[who].length != 0) {
            require(!_call(ELSEWHERE, _spent[who]), "A signed change of proxy served twice");
            _reach("a signed change of proxy sent again");
        }

        bool resigns = person.proxy != address(0) && _oneIn(3);
        address holder = _oneIn(5) ? address(0) : _people[_below(3)].account;
        if (resigns && !_oneIn(4)) holder = person.proxy;
        if (resigns && holder == address(0)) return;
        bytes memory signature = _signProxy(person, holder, resigns);
        bytes memory data =
            resigns
                ? abi.encodeCall(IMeetings.declineProxyBySignature, (_id, person.account, _placeOf(who), signature))
                : abi.encodeCall(
                    IMeetings.nameProxyBySignature,
                    (_id, person.account, _placeOf(who), holder, signature)
                );
        bool ok = _call(ELSEWHERE, data);
        if (resigns) _expectDeclined(ok, who, holder);
        else _expectProxy(ok, who, holder);
        if (!ok) return;
        _spent[who] = data;
        _reach(resigns ? "a signed resignation" : "a signed appointment");
    }

    function addVoter(uint256 seed) external step(seed) {
        uint256 who = _oneIn(4) ? _below(PEOPLE) : _firstOutsider();
        address account = _people[who].account;
        uint24 gap;
        while (gap < _entries.length && address(bytes20(_entries[gap])) < account) ++gap;
        uint96 weight = uint96(_amount(60));
        Listing memory below = _listing(gap == 0 ? 0 : gap - 1);
        bool ok = _call(CHAIR, abi.encodeCall(IMeetings.addVoter, (_id, account, weight, gap, below, _listing(gap))));
        _expectAdded(ok, who, weight);
    }

    function passTime(uint256 seed) external step(seed) {
        if (_oneIn(4)) {
            uint32 closesAt = _rules.closesAt + uint32(_below(3));
            _expectExtension(_call(CHAIR, abi.encodeCall(IMeetings.extend, (_id, closesAt))), closesAt);
        }
        if (block.timestamp >= _rules.closesAt) _declareAndGoOn();
        else if (_oneIn(5)) _skipTo(_rules.closesAt);
        else VM.warp(block.timestamp + 1);
    }

    function checkWentEverywhere() external view {
        _requireReached("a proxy's signed paper");
        _requireReached("a proxy's paper withdrawn");
        _requireReached("a paper that gave way to the member's own");
        _requireReached("a paper from an earlier appointment");
        _requireReached("a proxy declined");
        _requireReached("a signed appointment");
        _requireReached("a signed resignation");
        _requireReached("a signed change of proxy sent again");
        _requireReached("a changed paper");
        _requireReached("an added voter's paper");
        _requireReached("a paper refused after the close");
        _requireReached("a declared result");
    }

    function _hold() private {
        MeetingRules memory rules;
        (rules.closesAt, rules.longestPaper, rules.changeable) = (uint32(block.timestamp + 100), 3, !_oneIn(3));
        (rules.mayAddVoters, rules.mayExtend, rules.mayEnterPapers) = (!_oneIn(5), !_oneIn(5), !_oneIn(5));
        rules.proxyCap = uint16(_oneIn(8) ? 0 : 1 + _below(3));

        uint96[PEOPLE] memory weights;
        delete _entries;
        for (uint256 who; who < PEOPLE; ++who) {
            if (who > 0 && _oneIn(4)) continue;
            weights[who] = uint96(_amount(60));
            _entries.push(RollProofs.entry(_people[who].account, weights[who]));
        }
        VM.prank(CHAIR);
        _begin(_meetings.newOpenMeeting("Meeting", "Agenda", rules, 0, abi.encodePacked(_entries)), rules, weights);
    }

    function _declareAndGoOn() private {
        checkMeetingMatchesItsLedger();
        require(_call(CHAIR, abi.encodeCall(IMeetings.declare, (_id, _hash, hex"01"))), "The count was refused");
        MeetingView memory found = _meetings.getMeeting(_id);
        require(found.status == MeetingStatus.Counted, "The result was not recorded");
        _reach("a declared result");
        _hold();
    }

    function _name(uint256 who, address holder) private {
        bool ok = _call(_people[who].account, abi.encodeCall(IMeetings.nameProxy, (_id, _placeOf(who), holder)));
        _expectProxy(ok, who, holder);
    }

    function _appointAgain(uint256 who) private {
        address holder = _people[who].proxy;
        _name(who, address(0));
        VM.warp(block.timestamp + 1);
        _name(who, holder);
    }

    function _sign(uint256 who) private {
        Person storage person = _people[who];
        person.signer = person.proxy != address(0) && !_oneIn(3) ? person.proxy : person.account;
        person.signedIn = _id;
        Membership memory place = _placeOf(who);
        SignedPaper storage paper = _kept[who];
        (paper.member, paper.proof, paper.answers) = (
            RollProofs.entry(person.account, place.weight),
            place.proof,
            _answers()
        );
        paper.stamp =
            (person.signer == person.account ? 0 : uint64(1) << 56) |
            (uint64(place.index) << 32) |
            uint32(block.timestamp);

        bytes memory fields = abi.encode(person.account, person.signer, keccak256(paper.answers), block.timestamp);
        paper.signature = _signature(
            person.signer,
            "Paper(uint256 meetingId,bytes32 seal,address member,address signer,bytes answers,uint32 signedAt)",
            fields
        );
    }

    function _signProxy(Person storage person, address holder, bool resigns) private view returns (bytes memory) {
        string memory form = string.concat(
            resigns ? "Resignation" : "Appointment",
            "(uint256 meetingId,bytes32 seal,address member,address holder,uint64 changes)"
        );
        bytes memory fields = abi.encode(person.account, holder, person.proxyChanges);
        return _signature(resigns ? holder : person.account, form, fields);
    }

    /// @param fields Those after the meeting's id and seal.
    function _signature(address signer, string memory form, bytes memory fields) private view returns (bytes memory) {
        bytes32 domain = keccak256(
            abi.encode(
                keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"),
                keccak256("Guildhall Meetings"),
                keccak256("1"),
                block.chainid,
                _meetings
            )
        );
        bytes memory head = abi.encode(keccak256(bytes(form)), _id, _meetings.getMeeting(_id).seal);
        bytes32 digest = keccak256(abi.encodePacked(hex"1901", domain, keccak256(bytes.concat(head, fields))));
        (uint8 v, bytes32 r, bytes32 s) = VM.sign(_keys[signer], digest);
        return abi.encodePacked(r, s, v);
    }

    function _placeOf(uint256 who) private view returns (Membership memory place) {
        Person storage person = _people[who];
        if (person.weight != 0 && person.index < _entries.length) return RollProofs.membership(_entries, person.index);
        (place.index, place.weight) = (person.index, person.weight);
    }

    function _listing(uint256 index) private view returns (Listing memory listing) {
        if (index == _entries.length) return listing;
        Membership memory place = RollProofs.membership(_entries, index);
        return Listing(address(bytes20(_entries[index])), place.weight, place.proof);
    }

    function _firstOutsider() private view returns (uint256 who) {
        while (who < PEOPLE - 1 && _people[who].weight != 0) ++who;
    }

    function _answers() private returns (bytes memory answers) {
        answers = new bytes(_oneIn(10) ? 4 : _below(4));
        if (answers.length > 0) answers[0] = bytes1(uint8(_below(256)));
    }

    function _call(address from, bytes memory data) private returns (bool ok) {
        (ok, ) = _try(from, address(_meetings), 0, data);
    }
}
