// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IBallots} from "../../src/ballots/IBallots.sol";
import {Asset} from "../../src/escrow/Asset.sol";
import {AgreementView, Conditions, IEscrow, Role, Status} from "../../src/escrow/IEscrow.sol";
import {Jury} from "../../src/escrow/Jury.sol";
import {TestDollar} from "../../src/testing/TestDollar.sol";
import {QuirkyToken} from "../mocks/QuirkyToken.sol";
import {EscrowLedger} from "./EscrowLedger.sol";
import {RollProofs} from "./RollProofs.sol";

/// @notice Agreements in ether and two awkward tokens, among plain accounts, hostile contracts and a jury.
contract EscrowWalk is EscrowLedger {
    address private _ballots;
    bytes32[] private _juryRoll;
    string[8] private _endings = ["", "Cancelled", "Refunded", "Released", "Settled", "Completed", "Ruled", "Expired"];

    constructor() {
        _escrow = IEscrow(_deploy("Escrow", ""));
        _ballots = _deploy("Ballots", "");
        _assets = [address(0), _deploy("TestDollar", ""), _deploy("QuirkyToken", "")];

        address[] memory jurors = new address[](3);
        for (uint256 i; i < PEOPLE; ++i) {
            address person = _funded(_isContract(i) ? _deploy("Puppet", "") : address(uint160(0x1000 + i)));
            _people[i] = person;
            for (uint256 asset = 1; asset < _assets.length; ++asset) {
                TestDollar(_assets[asset]).mint(person, 2 ** 128);
                VM.prank(person);
                TestDollar(_assets[asset]).approve(address(_escrow), type(uint256).max);
            }
            if (i < FIRST_JUROR) continue;
            jurors[i - FIRST_JUROR] = person;
            _juryRoll.push(RollProofs.entry(person, 1));
        }
        _jury = _deploy("Jury", abi.encode(_escrow, _ballots, jurors, 2));
    }

    function deposit(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        if (a.status == Status.Open || _oneIn(10)) _deposit(a);
    }

    function refund(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        if (a.conditions.deadline == 0) a = _fund(a);
        if (a.status == Status.Open && a.depositor == Role.None && a.twoStakes) a = _deposit(a);
        address caller = a.depositor == Role.None || _oneIn(2) ? _aParty(a) : _party(a, a.depositor);
        if (_call(a, caller, abi.encodeCall(IEscrow.refund, (a.id))) && a.status == Status.Open)
            _reach("Refund while Open");
    }

    function cancel(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        if (a.status == Status.Open || _oneIn(10))
            _call(a, _oneIn(3) ? _arbitrator(a) : _aParty(a), abi.encodeCall(IEscrow.cancel, (a.id)));
    }

    function release(uint256 seed) external step(seed) {
        AgreementView memory a = _fund(_pick());
        uint256 amount = _oneIn(4) ? a.pot : _below(a.pot + 2);
        if (_call(a, _aParty(a), abi.encodeCall(IEscrow.release, (a.id, amount))) && amount < a.pot)
            _reach("Part released");
    }

    function offer(uint256 seed) external step(seed) {
        _offer(_fund(_pick()));
    }

    function answerOffer(uint256 seed) external step(seed) {
        AgreementView memory a = _fund(_pick());
        if (a.offer.by == Role.None && !_oneIn(10)) a = _offer(a);
        bool withdraws = _oneIn(3);
        // The one who made the offer may withdraw it, and the other accept it. Sometimes the wrong one tries.
        bool byMaker = withdraws != _oneIn(5);
        address caller = _party(a, (a.offer.by == Role.First) == byMaker ? Role.First : Role.Second);
        if (withdraws) {
            if (_call(a, caller, abi.encodeCall(IEscrow.withdrawOffer, (a.id)))) _reach("Offer withdrawn");
        } else {
            _call(a, caller, abi.encodeCall(IEscrow.accept, (a.id, a.offer.toFirst, a.offer.toSecond)));
            if (byMaker && a.offer.by != Role.None) _reach("Tried to accept their own offer");
        }
    }

    function dispute(uint256 seed) external step(seed) {
        AgreementView memory a = _dispute(_fund(_pick()));
        _call(a, _aParty(a), abi.encodeCall(IEscrow.submitEvidence, (a.id, "A receipt")));
    }

    function rule(uint256 seed) external step(seed) {
        AgreementView memory a = _fund(_pick());
        bool byJury = a.conditions.arbitrator == _jury;
        if (a.status == Status.Active && (byJury || !a.twoStakes) && !_oneIn(10)) a = _dispute(a);
        if (byJury) return _deliberate(a);

        bytes memory ruling =
            _oneIn(2)
                ? abi.encodeCall(IEscrow.complete, (a.id, _aParty(a)))
                : abi.encodeCall(IEscrow.rule, (a.id, uint96(_amount(96) - 1), uint96(_amount(96) - 1)));
        _call(a, _arbitrator(a), ruling);
    }

    function expire(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        if (_oneIn(2)) a = _fund(a);
        _skipTo(a.conditions.deadline);
        if (_oneIn(4) || !_call(a, _anyone(), abi.encodeCall(IEscrow.expire, (a.id)))) return;
        _reach(
            a.status == Status.Disputed
                ? "Expired in dispute"
                : a.status == Status.Open
                    ? "Expired while Open"
                    : "Expired while Active"
        );
    }

    function withdrawCredits(uint256 seed) external step(seed) {
        _withdrawCredits(_pick());
    }

    function changeBehaviour(uint256 seed) external step(seed) {
        uint256 id = _inPlay[_below(_inPlay.length)];
        bytes memory callBack =
            _oneIn(2)
                ? abi.encodeCall(IEscrow.withdrawCredit, (id, ELSEWHERE))
                : abi.encodeCall(IEscrow.release, (id, 1));
        for (uint256 i; i < PEOPLE; ++i) {
            if (_isContract(i)) _misbehave(_people[i], address(_escrow), callBack);
        }
        TestDollar(_assets[1]).setBlocked(_anyone(), _oneIn(4));
        QuirkyToken.Quirk quirk = _oneIn(2) ? QuirkyToken.Quirk.ReturnsNothing : QuirkyToken.Quirk.CallsBack;
        if (_oneIn(5)) quirk = QuirkyToken.Quirk.ReturnsFalse;
        QuirkyToken(_assets[2]).behave(quirk, address(_escrow), callBack);
    }

    function forceMoneyIn(uint256 seed) external step(seed) {
        (address asset, uint256 amount) = (_assets[_below(3)], _amount(96));
        if (asset == address(0)) VM.deal(address(_escrow), address(_escrow).balance + amount);
        else TestDollar(asset).mint(address(_escrow), amount);
        _forcedIn[asset] += amount;
    }

    function checkWentEverywhere() external view {
        for (uint256 i = 1; i < _endings.length; ++i) _requireReached(_endings[i]);
        string[11] memory states = [
            "Open with a stake",
            "Active",
            "Disputed",
            "Refund while Open",
            "Part released",
            "Offer withdrawn",
            "Verdict",
            "Expired while Open",
            "Expired while Active",
            "Credit in ether",
            "Credit in a token"
        ];
        for (uint256 i; i < states.length; ++i) _requireReached(states[i]);
        _requireReached("Expired in dispute");
        _requireReached("Tried to accept their own offer");
        _requireMostCallsSucceeded();
    }

    function _mendTokens() internal override {
        QuirkyToken(_assets[2]).behave(QuirkyToken.Quirk.None, address(0), "");
    }

    /// @dev An agreement in play. One that is closed, or out of time, mostly makes way for a new one.
    function _pick() private returns (AgreementView memory a) {
        uint256 slot = _below(_inPlay.length);
        if (_inPlay[slot] != 0) {
            a = _escrow.getAgreement(_inPlay[slot]);
            if (!_oneIn(3)) a = _endIfOutOfTime(a);
            if (a.status != Status.Closed || _oneIn(10)) return a;
            _withdrawCredits(a);
            if (_allCredits(a.id) != 0) return a;
        }
        while (!_create()) {}
        _inPlay[slot] = _escrow.agreementCount();
        return _escrow.getAgreement(_inPlay[slot]);
    }

    /// @dev Nearly every call on such an agreement is refused, and a walk that stayed with it would get nowhere.
    function _endIfOutOfTime(AgreementView memory a) private returns (AgreementView memory) {
        (uint32 deadline, uint32 payBy) = (a.conditions.deadline, a.conditions.payBy);
        if (a.status != Status.Closed && deadline != 0 && block.timestamp >= deadline) {
            _call(a, _anyone(), abi.encodeCall(IEscrow.expire, (a.id)));
        } else if (a.status == Status.Open && payBy != 0 && block.timestamp >= payBy) {
            _call(a, _aParty(a), abi.encodeCall(IEscrow.cancel, (a.id)));
        }
        return _escrow.getAgreement(a.id);
    }

    function _create() private returns (bool) {
        AgreementView memory a;
        a.id = _escrow.agreementCount() + 1;
        Conditions memory c = a.conditions;
        uint256 person = _below(FIRST_JUROR);
        (c.first, c.second) = (_people[person], _people[(person + 1 + _below(2)) % FIRST_JUROR]);
        c.arbitrator = _oneIn(3) ? _jury : _people[(person + 3 + _below(3)) % FIRST_JUROR];
        c.asset = Asset.wrap(_assets[_below(3)]);
        c.firstStake = _oneIn(8) ? 0 : uint96(_amount(96));
        c.secondStake = _oneIn(3) ? 0 : uint96(_amount(96));
        c.deadline = _oneIn(4) ? 0 : uint32(block.timestamp + 1 + _below(30 days));
        c.payBy = _oneIn(5) ? uint32(block.timestamp + 1 + _below(10 days)) : 0;
        c.rulingDays = _oneIn(2) ? 14 : uint8(1 + _below(90));
        c.feeBps = _oneIn(2) ? 0 : uint16(_below(1_001));
        c.paysSecondAtDeadline = c.secondStake == 0 && c.deadline != 0 && _oneIn(2);

        bool payNow = _oneIn(2);
        uint256 value = payNow && c.asset.isEther() ? c.firstStake : 0;
        bytes memory data = abi.encodeCall(IEscrow.newAgreement, (c, "A deal", "", payNow));
        return _watch(a, payNow ? c.first : _aParty(a), address(_escrow), value, data);
    }

    function _deposit(AgreementView memory a) private returns (AgreementView memory) {
        bool byFirst = a.depositor != Role.First && a.conditions.firstStake != 0;
        if (a.twoStakes && a.depositor == Role.None) byFirst = _oneIn(2);
        uint256 stake = byFirst ? a.conditions.firstStake : a.conditions.secondStake;
        uint256 value = a.conditions.asset.isEther() != _oneIn(20) ? stake : 0;
        address caller = _party(a, byFirst ? Role.First : Role.Second);
        _watch(a, caller, address(_escrow), value, abi.encodeCall(IEscrow.deposit, (a.id, a.digest)));
        return _noted(a.id);
    }

    /// @dev Mostly gets the stakes in, for a step that needs them.
    function _fund(AgreementView memory a) private returns (AgreementView memory) {
        for (uint256 i; i < 2 && a.status == Status.Open && !_oneIn(20); ++i) a = _deposit(a);
        return a;
    }

    function _offer(AgreementView memory a) private returns (AgreementView memory) {
        uint104 toFirst = uint104(_below(a.pot + 1));
        uint104 toSecond = uint104(a.pot) - toFirst + (_oneIn(10) ? 1 : 0);
        _call(
            a,
            _aParty(a),
            abi.encodeCall(IEscrow.offer, (a.id, toFirst, toSecond, uint32(block.timestamp + _below(20 days))))
        );
        return _escrow.getAgreement(a.id);
    }

    function _dispute(AgreementView memory a) private returns (AgreementView memory) {
        _call(a, _aParty(a), abi.encodeCall(IEscrow.dispute, (a.id)));
        return _escrow.getAgreement(a.id);
    }

    function _deliberate(AgreementView memory a) private {
        Jury jury = Jury(payable(_jury));
        if (jury.ballotOf(a.id) == 0 && !_watch(a, _anyone(), _jury, 0, abi.encodeCall(Jury.openCase, (a.id)))) return;
        uint256 leaning = 1 + _below(3);
        for (uint256 i; i < _juryRoll.length && a.status != Status.Closed; ++i) {
            uint256 choices = _oneIn(5) ? _below(4) : leaning;
            bytes memory vote = abi.encodeCall(
                IBallots.vote,
                (jury.ballotOf(a.id), RollProofs.membership(_juryRoll, i), choices)
            );
            _watch(a, _people[FIRST_JUROR + i], _ballots, 0, vote);
            a = _noted(a.id);
            if (a.status == Status.Closed) _reach("Verdict");
        }
    }

    function _withdrawCredits(AgreementView memory a) private {
        for (uint256 i; i < PEOPLE; ++i) {
            if (_escrow.creditOf(a.id, _people[i]) == 0 && !_oneIn(100)) continue;
            if (
                !_call(
                    a,
                    _people[i],
                    abi.encodeCall(IEscrow.withdrawCredit, (a.id, _oneIn(4) ? _people[i] : ELSEWHERE))
                )
            ) continue;
            _reach(a.conditions.asset.isEther() ? "Credit in ether" : "Credit in a token");
        }
    }

    function _call(AgreementView memory a, address from, bytes memory data) private returns (bool ok) {
        ok = _watch(a, from, address(_escrow), 0, data);
        _noted(a.id);
    }

    function _noted(uint256 id) private returns (AgreementView memory a) {
        a = _escrow.getAgreement(id);
        if (a.depositor != Role.None) _reach("Open with a stake");
        if (a.status == Status.Active) _reach("Active");
        if (a.status == Status.Disputed) _reach("Disputed");
        if (a.status == Status.Closed) _reach(_endings[uint256(a.reason)]);
    }

    function _party(AgreementView memory a, Role role) private returns (address) {
        if (_oneIn(15)) return _anyone();
        return role == Role.First ? a.conditions.first : a.conditions.second;
    }

    function _aParty(AgreementView memory a) private returns (address) {
        return _party(a, _oneIn(2) ? Role.First : Role.Second);
    }

    /// @dev A jury acts only through its ballot.
    function _arbitrator(AgreementView memory a) private returns (address) {
        return a.conditions.arbitrator == _jury || _oneIn(10) ? _anyone() : a.conditions.arbitrator;
    }

    function _anyone() private returns (address) {
        return _people[_below(PEOPLE)];
    }

    /// @dev Every other person, and the last juror, whose address is then the highest of the three.
    function _isContract(uint256 person) private pure returns (bool) {
        return person < FIRST_JUROR ? person % 2 == 1 : person == PEOPLE - 1;
    }
}
