// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {AgreementView, IEscrowCalls, Role, Status} from "../../src/escrow/IEscrow.sol";
import {Arbitration} from "../../src/escrow/money/Arbitration.sol";
import {Settlements} from "../../src/escrow/money/Settlements.sol";
import {TestDollar} from "../../src/testing/TestDollar.sol";
import {QuirkyToken} from "../mocks/QuirkyToken.sol";
import {JobSteps} from "./JobSteps.sol";
import {JurySteps} from "./JurySteps.sol";

/// @notice The steps that any agreement can take, with those of a job and of a jury.
contract EscrowWalk is JobSteps, JurySteps {
    function deposit(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        if (a.status == Status.Open || _oneIn(10)) _deposit(a);
    }

    function refund(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        if (a.conditions.deadline == 0) a = _fund(a);
        if (a.status == Status.Open && a.depositor == Role.None && a.twoStakes) a = _deposit(a);
        address caller = a.depositor == Role.None || _oneIn(2) ? _aParty(a) : _party(a, a.depositor);
        if (_call(a, caller, abi.encodeCall(IEscrowCalls.refund, (a.id))) && a.status == Status.Open)
            _reach("Refund while Open");
    }

    function cancel(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        if (a.status == Status.Open || _oneIn(10))
            _call(a, _oneIn(3) ? _arbitrator(a) : _aParty(a), abi.encodeCall(IEscrowCalls.cancel, (a.id)));
    }

    function release(uint256 seed) external step(seed) {
        AgreementView memory a = _fund(_pick());
        uint256 amount = _oneIn(4) ? a.pot : _below(a.pot + 2);
        bool once = _oneIn(2);
        address caller = _aParty(a);
        bytes memory data =
            once
                ? abi.encodeCall(Settlements.releaseOnce, (a.id, a.digest, amount))
                : abi.encodeCall(IEscrowCalls.release, (a.id, amount));
        if (!_call(a, caller, data)) return;
        if (amount < a.pot) _reach("Part released");
        if (once) require(!_call(a, caller, data), "One release paid twice");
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
            if (_call(a, caller, abi.encodeCall(IEscrowCalls.withdrawOffer, (a.id)))) _reach("Offer withdrawn");
        } else {
            _call(a, caller, abi.encodeCall(IEscrowCalls.accept, (a.id, a.offer.toFirst, a.offer.toSecond)));
            if (byMaker && a.offer.by != Role.None) _reach("Tried to accept their own offer");
        }
    }

    function dispute(uint256 seed) external step(seed) {
        AgreementView memory a = _dispute(_fund(_pick()));
        _call(a, _aParty(a), abi.encodeCall(IEscrowCalls.submitEvidence, (a.id, "A receipt")));
    }

    function rule(uint256 seed) external step(seed) {
        AgreementView memory a = _fund(_pick());
        bool byJury = a.conditions.arbitrator == _jury;
        if (a.status == Status.Active && (byJury || !a.twoStakes) && !_oneIn(10)) a = _dispute(a);
        if (byJury) return _deliberate(a);

        bytes memory ruling =
            _oneIn(2)
                ? abi.encodeCall(IEscrowCalls.complete, (a.id, _aParty(a)))
                : abi.encodeCall(IEscrowCalls.rule, (a.id, uint96(_amount(96) - 1), uint96(_amount(96) - 1)));
        if (_oneIn(4)) ruling = abi.encodeCall(Arbitration.ruleWithReasons, (a.id, uint96(_below(3)), 1, "Late"));
        _call(a, _arbitrator(a), ruling);
    }

    function expire(uint256 seed) external step(seed) {
        AgreementView memory a =
            _oneIn(4)
                ? _pickUnpaid()
                : _oneIn(2)
                    ? _fund(_pick())
                    : _pick();
        _skipTo(a.conditions.deadline);
        if (_oneIn(4) || !_call(a, _anyone(), abi.encodeCall(IEscrowCalls.expire, (a.id)))) return;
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
                ? abi.encodeCall(IEscrowCalls.withdrawCredit, (id, ELSEWHERE))
                : abi.encodeCall(IEscrowCalls.release, (id, 1));
        for (uint256 i; i < PEOPLE; ++i) {
            if (_isContract(i)) _misbehave(_people[i], address(_escrow), callBack);
        }
        TestDollar(_assets[1]).setBlocked(_anyone(), _oneIn(4));
        TestDollar(_assets[1]).setBlocked(_payeeOf(_anyone()), _oneIn(4));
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
        _requireReached("Open with a stake");
        _requireReached("Active");
        _requireReached("Disputed");
        _requireReached("Refund while Open");
        _requireReached("Part released");
        _requireReached("Offer withdrawn");
        _requireReached("Tried to accept their own offer");
        _requireReached("Expired while Open");
        _requireReached("Expired while Active");
        _requireReached("Expired in dispute");
        _requireReached("Credit in ether");
        _requireReached("Credit in a token");
        _requireReached("Credit sent on");
        _requireReached("Signed action");
        _requireReached("Action revoked");
        _requireReached("Link paid");
        _requireReached("Link withdrawn");
        _requireJobsWentEverywhere();
        _requireJuriesWentEverywhere();
        _requireMostCallsSucceeded();
    }
}
