// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Asset} from "../../src/escrow/Asset.sol";
import {AgreementView, Conditions, IEscrowCalls, Role, Status} from "../../src/escrow/IEscrow.sol";
import {Answers} from "../../src/escrow/annex/Answers.sol";
import {Requests} from "../../src/escrow/annex/Requests.sol";
import {PayLink} from "../../src/escrow/money/PayLinks.sol";
import {Payouts} from "../../src/escrow/money/Payouts.sol";
import {Stakes} from "../../src/escrow/money/Stakes.sol";
import {TestDollar} from "../../src/testing/TestDollar.sol";
import {QuirkyToken} from "../mocks/QuirkyToken.sol";
import {EscrowExits} from "./EscrowExits.sol";

/// @notice What the steps are made of: finding an agreement, and bringing it to where a step needs it.
abstract contract EscrowMoves is EscrowExits {
    string[8] internal _endings = ["", "Cancelled", "Refunded", "Released", "Settled", "Completed", "Ruled", "Expired"];

    /// @dev An agreement in play. One that is closed, or out of time, mostly makes way for a new one.
    function _pick() internal returns (AgreementView memory a) {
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

    /// @dev Most agreements are paid at once, so a step that wants one which is not has to look for it.
    function _pickUnpaid() internal returns (AgreementView memory a) {
        for (uint256 tries; tries < 6 && a.status != Status.Open; ++tries) a = _pick();
    }

    function _deposit(AgreementView memory a) internal returns (AgreementView memory) {
        bool byFirst = a.depositor != Role.First && a.conditions.firstStake != 0;
        if (a.twoStakes && a.depositor == Role.None) byFirst = _oneIn(2);
        uint256 stake = byFirst ? a.conditions.firstStake : a.conditions.secondStake;
        uint256 value = a.conditions.asset.isEther() != _oneIn(20) ? stake : 0;
        uint8 reviewDays = uint8(_courses[a.id].reviewPeriod / 1 days);
        bool namesReview = reviewDays != 0 && !_oneIn(10);
        bytes memory data =
            namesReview
                ? abi.encodeCall(Stakes.depositWithReview, (a.id, a.digest, reviewDays))
                : abi.encodeCall(IEscrowCalls.deposit, (a.id, a.digest));
        address payer = _party(a, byFirst ? Role.First : Role.Second);
        bool ok = _watch(a, payer, address(_escrow), value, data);
        if (!ok) _perhapsMend(a.conditions.asset, payer);
        require(!ok || namesReview || reviewDays == 0, "Paid in without knowing of the review period");
        return _noted(a.id);
    }

    /// @dev Mostly gets the stakes in, for a step that needs them.
    function _fund(AgreementView memory a) internal returns (AgreementView memory) {
        for (uint256 i; i < 2 && a.status == Status.Open && !_oneIn(20); ++i) a = _deposit(a);
        return a;
    }

    function _offer(AgreementView memory a) internal returns (AgreementView memory) {
        uint104 toFirst = uint104(_below(a.pot + 1));
        uint104 toSecond = uint104(a.pot) - toFirst + (_oneIn(10) ? 1 : 0);
        _call(
            a,
            _aParty(a),
            abi.encodeCall(IEscrowCalls.offer, (a.id, toFirst, toSecond, uint32(block.timestamp + _below(20 days))))
        );
        return _escrow.getAgreement(a.id);
    }

    function _dispute(AgreementView memory a) internal returns (AgreementView memory) {
        _call(a, _aParty(a), abi.encodeCall(IEscrowCalls.dispute, (a.id)));
        return _escrow.getAgreement(a.id);
    }

    function _withdrawCredits(AgreementView memory a) internal {
        for (uint256 i; i < PEOPLE; ++i) {
            address person = _people[i];
            if (i >= FIRST_JUROR && _escrow.creditOf(a.id, _payeeOf(person)) != 0) _sendCredit(a, _payeeOf(person));
            if (_escrow.creditOf(a.id, person) == 0 && !_oneIn(100)) continue;
            if (_oneIn(2) && _sendCredit(a, person)) continue;

            bytes memory data = abi.encodeCall(IEscrowCalls.withdrawCredit, (a.id, _oneIn(4) ? person : ELSEWHERE));
            if (_call(a, person, data)) _reach(a.conditions.asset.isEther() ? "Credit in ether" : "Credit in a token");
            else _perhapsMend(a.conditions.asset, person);
        }
    }

    function _call(AgreementView memory a, address from, bytes memory data) internal returns (bool ok) {
        ok = _watch(a, from, address(_escrow), 0, data);
        _noted(a.id);
    }

    function _noted(uint256 id) internal returns (AgreementView memory a) {
        a = _escrow.getAgreement(id);
        if (a.depositor != Role.None) _reach("Open with a stake");
        if (a.status == Status.Active) _reach("Active");
        if (a.status == Status.Disputed) _reach("Disputed");
        if (a.status == Status.Closed) _reach(_endings[uint256(a.reason)]);
    }

    function _party(AgreementView memory a, Role role) internal returns (address) {
        if (_oneIn(15)) return _anyone();
        return role == Role.First ? a.conditions.first : a.conditions.second;
    }

    function _aParty(AgreementView memory a) internal returns (address) {
        return _party(a, _oneIn(2) ? Role.First : Role.Second);
    }

    /// @dev A jury acts only through its ballot.
    function _arbitrator(AgreementView memory a) internal returns (address) {
        return a.conditions.arbitrator == _jury || _oneIn(10) ? _anyone() : a.conditions.arbitrator;
    }

    /// @dev Nearly every call on such an agreement is refused, and a walk that stayed with it would get nowhere.
    function _endIfOutOfTime(AgreementView memory a) private returns (AgreementView memory) {
        (uint32 deadline, uint32 payBy) = (a.conditions.deadline, a.conditions.payBy);
        if (a.status != Status.Closed && deadline != 0 && block.timestamp >= deadline) {
            _call(a, _anyone(), abi.encodeCall(IEscrowCalls.expire, (a.id)));
        } else if (a.status == Status.Open && payBy != 0 && block.timestamp >= payBy) {
            _call(a, _aParty(a), abi.encodeCall(IEscrowCalls.cancel, (a.id)));
        }
        return _escrow.getAgreement(a.id);
    }

    /// @dev A token that went on refusing would keep an agreement from starting, or from making way for the next.
    function _perhapsMend(Asset asset, address person) private {
        if (asset.isEther() || _oneIn(2)) return;
        address token = Asset.unwrap(asset);
        if (token == _assets[2]) return QuirkyToken(token).behave(QuirkyToken.Quirk.ReturnsNothing, address(0), "");
        TestDollar(token).setBlocked(person, false);
    }

    function _create() private returns (bool) {
        AgreementView memory a;
        a.id = _escrow.agreementCount() + 1;
        Conditions memory c = a.conditions;
        uint256 person = _below(FIRST_JUROR);
        c.first = _people[person];
        c.second = _people[(person + 1 + _below(2)) % FIRST_JUROR];
        c.arbitrator = _oneIn(3) ? _jury : _people[(person + 3 + _below(3)) % FIRST_JUROR];
        c.asset = Asset.wrap(_assets[_below(3)]);
        c.firstStake = _oneIn(12) ? 0 : uint96(_amount(96));
        c.secondStake = _oneIn(2) ? 0 : uint96(_amount(96));
        c.deadline = _oneIn(5) ? 0 : uint32(block.timestamp + 1 + _below(30 days));
        c.payBy = _oneIn(5) ? uint32(block.timestamp + 1 + _below(10 days)) : 0;
        c.rulingDays = _oneIn(2) ? 14 : uint8(1 + _below(90));
        c.feeBps = _oneIn(2) ? 0 : uint16(_below(1_001));
        bool isJob = c.secondStake == 0 && c.deadline != 0;
        c.paysSecondAtDeadline = isJob && _oneIn(3);
        uint8 reviewDays = isJob && !_oneIn(5) ? uint8(3 + _below(_oneIn(2) ? 3 : 28)) : 0;
        _beginCourse(a.id, c, reviewDays);

        uint256 price = c.asset.isEther() ? c.firstStake : 0;
        if (c.secondStake == 0 && _keys[c.second] != 0 && !_oneIn(3)) return _createByLink(a, reviewDays, price);
        bool payNow = _oneIn(2);
        bytes memory data =
            reviewDays == 0
                ? abi.encodeCall(IEscrowCalls.newAgreement, (c, TITLE, "", payNow))
                : abi.encodeCall(Stakes.newAgreementWithReview, (c, reviewDays, TITLE, "", payNow));
        return _watch(a, payNow ? c.first : _aParty(a), address(_escrow), payNow ? price : 0, data);
    }

    function _createByLink(AgreementView memory a, uint8 reviewDays, uint256 value) private returns (bool paid) {
        Conditions memory c = a.conditions;
        c.payBy = 0;
        PayLink memory link = _linkFor(c, reviewDays);
        bytes memory payment = _signLink(link, c.first, value);
        if (c.arbitrator != _jury && _oneIn(2)) {
            _watch(
                a,
                c.arbitrator,
                address(_escrow),
                0,
                abi.encodeCall(Answers.answerLink, (_linkHash(link), c.second, true))
            );
        }
        bool withdrawn = _oneIn(5);
        if (withdrawn) {
            (withdrawn, ) = _try(
                c.second,
                address(_escrow),
                0,
                abi.encodeCall(Requests.withdrawLink, (_linkHash(link), c.arbitrator))
            );
        }
        if (withdrawn) _reach("Link withdrawn");

        paid = _watch(a, c.first, address(_escrow), value, payment);
        if (!paid) return false;
        require(!withdrawn && block.timestamp < link.expiry, "A signature acted after its end");
        Conditions memory made = _escrow.getAgreement(a.id).conditions;
        require(keccak256(abi.encode(made)) == keccak256(abi.encode(c)), "A link made another agreement");
        _linkWasPaid(c.first, value, payment);
    }

    function _linkFor(Conditions memory c, uint8 reviewDays) private returns (PayLink memory link) {
        link.seller = c.second;
        link.arbitrator = c.arbitrator;
        link.asset = c.asset;
        link.price = c.firstStake;
        link.deadline = c.deadline;
        link.expiry = uint32(block.timestamp + _below(10) * 1 days);
        link.reviewDays = reviewDays;
        link.rulingDays = c.rulingDays;
        link.feeBps = c.feeBps;
        link.paysSellerAtDeadline = c.paysSecondAtDeadline;
        link.salt = uint32(_below(2 ** 32));
    }

    function _sendCredit(AgreementView memory a, address account) private returns (bool ok) {
        ok = _call(a, _anyone(), abi.encodeCall(Payouts.sendCredit, (a.id, account)));
        if (ok) _reach("Credit sent on");
        else _perhapsMend(a.conditions.asset, account);
    }
}
