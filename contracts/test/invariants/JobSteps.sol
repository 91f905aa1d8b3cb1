// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {AgreementDetails, Change} from "../../src/escrow/Details.sol";
import {AgreementView, IEscrowCalls, Role, Status} from "../../src/escrow/IEscrow.sol";
import {Answers} from "../../src/escrow/annex/Answers.sol";
import {Changes} from "../../src/escrow/annex/Changes.sol";
import {Requests} from "../../src/escrow/annex/Requests.sol";
import {Settlements} from "../../src/escrow/money/Settlements.sol";
import {Stakes} from "../../src/escrow/money/Stakes.sol";
import {EscrowMoves} from "./EscrowMoves.sol";

/// @notice Requests and their answers, changes, top-ups and payees.
abstract contract JobSteps is EscrowMoves {
    function request(uint256 seed) external step(seed) {
        AgreementView memory a = _fund(_pick());
        if (a.status == Status.Active || _oneIn(10)) _request(a);
    }

    function answerRequest(uint256 seed) external step(seed) {
        AgreementView memory a = _pickJob();
        if (_courses[a.id].requested == 0 && !_request(a)) return;
        if (_oneIn(3)) _skipTo(_details(a.id).request.dueAt);

        if (_oneIn(2)) _refuse(a);
        else if (_call(a, _party(a, Role.Second), abi.encodeCall(Requests.withdrawRequest, (a.id)))) {
            _reach("Request withdrawn");
        }
    }

    function staySilent(uint256 seed) external step(seed) {
        AgreementView memory a = _pickJob();
        if (_courses[a.id].requested == 0 && !_request(a)) return;
        bool expires = _oneIn(3);
        AgreementDetails memory details = _details(a.id);
        _skipTo(expires ? details.agreement.conditions.deadline : details.request.dueAt);

        if (expires) {
            bool isDue = _earned(a.id) != 0;
            if (_call(a, _anyone(), abi.encodeCall(IEscrowCalls.expire, (a.id))) && isDue) {
                _reach("Expired with a request due");
            }
        } else if (_call(a, _anyone(), abi.encodeCall(Settlements.payRequest, (a.id)))) _reach("Paid by silence");
    }

    /// @dev Each request and each refusal comes at the last moment, for as long as they are allowed.
    function stall(uint256 seed) external step(seed) {
        AgreementView memory a = _pickJob();
        for (uint256 round; round < 3; ++round) {
            _skipToLastSecond(a.id);
            if (!_request(_escrow.getAgreement(a.id))) return;
            if (_oneIn(4)) return;
            if (_oneIn(4)) continue;
            _skipToLastSecond(a.id);
            if (_refuse(a) && block.timestamp >= _details(a.id).agreedDeadline) _reach("Refused after the deadline");
        }
    }

    function change(uint256 seed) external step(seed) {
        AgreementView memory a =
            _oneIn(4)
                ? _pickUnpaid()
                : _oneIn(2)
                    ? _fund(_pick())
                    : _pick();
        if (a.status == Status.Active && _oneIn(5)) a = _dispute(a);
        if (_details(a.id).change.by == Role.None) _propose(a);
        if (!_oneIn(5)) _answerProposal(a);
    }

    function extend(uint256 seed) external step(seed) {
        AgreementView memory a = _oneIn(3) ? _fund(_pick()) : _pickJob();
        bool paysSecond = a.status == Status.Active && a.conditions.paysSecondAtDeadline;
        address caller = _party(a, paysSecond != _oneIn(5) ? Role.Second : Role.First);
        uint32 deadline = a.conditions.deadline + uint32(_below(40 days));
        if (!_call(a, caller, abi.encodeCall(Changes.extend, (a.id, deadline)))) return;
        _reach(caller == a.conditions.first ? "Extended by the buyer" : "Extended by the seller");
    }

    function topUp(uint256 seed) external step(seed) {
        if (_topUp(_fund(_pick()), _amount(96))) _reach("Topped up");
    }

    /// @dev Brings the pot back to what it was when an offer was made and a digest was read.
    function restorePot(uint256 seed) external step(seed) {
        AgreementView memory a = _offer(_pickJob());
        if (a.offer.by == Role.None || a.conditions.firstStake < 2) return;
        uint256 amount = 1 + _below(a.conditions.firstStake - 1);
        bytes memory payment = abi.encodeCall(Settlements.releaseOnce, (a.id, a.digest, amount));
        if (!_call(a, a.conditions.first, payment) || !_topUp(_escrow.getAgreement(a.id), amount)) return;

        require(!_call(a, a.conditions.first, payment), "One release paid twice");
        address other = a.offer.by == Role.First ? a.conditions.second : a.conditions.first;
        _call(a, other, abi.encodeCall(IEscrowCalls.accept, (a.id, a.offer.toFirst, a.offer.toSecond)));
        _reach("Pot restored");
    }

    function namePayee(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        address caller = _oneIn(4) ? _arbitrator(a) : _aParty(a);
        address payee = _oneIn(5) ? caller : _payeeOf(caller);
        if (_call(a, caller, abi.encodeCall(Changes.namePayee, (a.id, payee)))) _reach("Payee named");
        if (a.conditions.arbitrator == _jury) return;

        _call(a, _arbitrator(a), abi.encodeCall(Answers.answerRole, (a.id, a.digest, _oneIn(2))));
        _call(a, _arbitrator(a), abi.encodeCall(Answers.ask, (a.id, address(0), "Was it delivered?")));
    }

    function _requireJobsWentEverywhere() internal view {
        _requireReached("Request withdrawn");
        _requireReached("Request refused");
        _requireReached("Refused after the deadline");
        _requireReached("Paid by silence");
        _requireReached("Expired with a request due");
        _requireReached("Change withdrawn");
        _requireReached("Changed while Open");
        _requireReached("Changed while Active");
        _requireReached("Changed in dispute");
        _requireReached("Arbitrator replaced");
        _requireReached("Extended by the buyer");
        _requireReached("Extended by the seller");
        _requireReached("Topped up");
        _requireReached("Pot restored");
        _requireReached("Payee named");
    }

    /// @dev Mostly an Active agreement with a review period.
    function _pickJob() private returns (AgreementView memory a) {
        for (uint256 i; i < 6; ++i) {
            a = _pick();
            if (_courses[a.id].reviewPeriod != 0 && a.status <= Status.Active) break;
        }
        return _fund(a);
    }

    function _request(AgreementView memory a) private returns (bool) {
        uint256 most = a.conditions.firstStake;
        uint96 amount = uint96(_oneIn(4) ? most : _below(most + 2));
        return _call(a, _party(a, Role.Second), abi.encodeCall(Requests.request, (a.id, a.digest, amount, "Done")));
    }

    function _refuse(AgreementView memory a) private returns (bool ok) {
        ok = _call(a, _party(a, Role.First), abi.encodeCall(Requests.refuseRequest, (a.id, "Not yet")));
        if (ok) _reach("Request refused");
    }

    function _topUp(AgreementView memory a, uint256 amount) private returns (bool) {
        bytes memory data = abi.encodeCall(Stakes.topUp, (a.id, a.digest, uint96(amount), ""));
        return _watch(a, _party(a, Role.First), address(_escrow), a.conditions.asset.isEther() ? amount : 0, data);
    }

    function _propose(AgreementView memory a) private {
        uint32 deadline = _oneIn(3) ? 0 : uint32(block.timestamp + _below(40 days));
        address arbitrator = _oneIn(3) ? _jury : _people[_below(FIRST_JUROR)];
        if (deadline != 0 && _oneIn(2)) arbitrator = address(0);
        uint32 expiry = uint32(block.timestamp + _below(20 days));
        _call(a, _aParty(a), abi.encodeCall(Changes.proposeChange, (a.id, deadline, arbitrator, expiry)));
    }

    function _answerProposal(AgreementView memory a) private {
        Change memory proposed = _details(a.id).change;
        if (proposed.by == Role.None) return;
        if (_oneIn(5)) {
            if (_call(a, _aParty(a), abi.encodeCall(Changes.withdrawChange, (a.id)))) _reach("Change withdrawn");
            return;
        }

        // Sometimes the one who proposed it tries.
        address caller = _party(a, (proposed.by == Role.First) == _oneIn(6) ? Role.First : Role.Second);
        if (!_call(a, caller, abi.encodeCall(Changes.acceptChange, (a.id, proposed.deadline, proposed.arbitrator))))
            return;
        if (a.status == Status.Open) _reach("Changed while Open");
        else _reach(a.status == Status.Active ? "Changed while Active" : "Changed in dispute");
        if (proposed.arbitrator != address(0)) _reach("Arbitrator replaced");
    }

    function _skipToLastSecond(uint256 id) private {
        uint256 deadline = _escrow.getAgreement(id).conditions.deadline;
        if (deadline > block.timestamp) VM.warp(deadline - 1);
    }
}
