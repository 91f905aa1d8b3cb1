// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Asset} from "../../src/escrow/Asset.sol";
import {AgreementView, Conditions, IEscrowCalls, Reason, Role, Status} from "../../src/escrow/IEscrow.sol";
import {Stakes} from "../../src/escrow/money/Stakes.sol";
import {CourseLedger} from "./CourseLedger.sol";
import {EscrowSignatures} from "./EscrowSignatures.sol";

/// @notice Watches everyone's money around each call to Escrow, keeps its own books, and checks Escrow against them.
abstract contract EscrowLedger is CourseLedger, EscrowSignatures {
    /// @dev The last offer that was made, unless it was withdrawn, or a dispute, a top-up or a due request followed.
    struct Offered {
        address by;
        uint256[2] split;
        uint256 expiry;
    }

    struct Books {
        uint256 paidIn;
        uint256 paidOut;
        /// What is left of the stake that the first and the second party paid in.
        uint256[2] stakes;
        Offered offer;
        bytes32 closedAs;
    }

    struct Wealth {
        uint256 own;
        uint256 atPayee;
        /// Those two and their credits. What goes `ELSEWHERE` in a call is the caller's.
        uint256 total;
    }

    /// @dev The agreements in play. One leaves only when it is Closed and has no credits.
    uint256[3] internal _inPlay;
    uint256 internal _lastTouched;
    /// @dev What each person gained in the last call.
    uint256[PEOPLE] internal _gains;
    mapping(address asset => uint256) internal _forcedIn;
    mapping(address juror => bool) internal _namedSeatPayee;
    mapping(uint256 id => Books) internal _books;

    function checkHoldsEveryPotAndCredit() external view {
        uint256[3] memory owed;
        for (uint256 slot; slot < _inPlay.length; ++slot) {
            if (_inPlay[slot] == 0) continue;
            AgreementView memory a = _escrow.getAgreement(_inPlay[slot]);
            for (uint256 i; i < owed.length; ++i) {
                if (_assets[i] == Asset.unwrap(a.conditions.asset)) owed[i] += a.pot + _allCredits(a.id);
            }
        }
        for (uint256 i; i < owed.length; ++i) {
            require(
                _balance(_assets[i], address(_escrow)) == owed[i] + _forcedIn[_assets[i]],
                "Escrow's balance is off"
            );
        }
    }

    function checkClosedWasFinal() external view {
        for (uint256 id = _escrow.agreementCount(); id > 0; --id) {
            bytes32 closedAs = _books[id].closedAs;
            require(closedAs == 0 || closedAs == _outcome(_escrow.getAgreement(id)), "A closed agreement changed");
        }
    }

    /// @dev Makes a call about agreement `a`, at times as a signed action, and enters what it did to everyone's money.
    function _watch(
        AgreementView memory a,
        address from,
        address to,
        uint256 value,
        bytes memory data
    ) internal returns (bool ok) {
        Call memory call = Call(from, to, data, a, a, _earned(a.id));
        if (a.status != Status.None) call.before = _escrow.getAgreement(a.id);
        Wealth[PEOPLE] memory before = _wealth(a, from);
        bool signed = to == address(_escrow) && value == 0 && _keys[from] != 0 && _oneIn(4);
        if (signed) ok = _trySigned(from, data);
        else (ok, ) = _try(from, to, value, data);
        if (a.id > _escrow.agreementCount()) return false;
        call.later = _escrow.getAgreement(a.id);
        require(!signed || call.later.pot <= call.before.pot, "A signature alone took money in");

        _enterMoney(call, before, _wealth(a, from));
        if (call.later.reason != call.before.reason) _checkAuthority(call);
        if (ok) _enterOffer(call);
        if (ok) _enterCourse(call);
        _settleBooks(call);
    }

    function _allCredits(uint256 id) internal view returns (uint256 total) {
        for (uint256 i; i < PEOPLE; ++i) total += _creditsOf(id, i);
    }

    function _enterMoney(Call memory call, Wealth[PEOPLE] memory before, Wealth[PEOPLE] memory later) private {
        uint256 fee;
        for (uint256 i; i < PEOPLE; ++i) {
            _checkAddress(call, _people[i], before[i], later[i]);
            _gains[i] = Math.saturatingSub(later[i].total, before[i].total);
            if (_gains[i] != 0) _checkGain(call, _people[i], _gains[i]);
            if (later[i].total != before[i].total) fee += _enter(call.before, i, before[i].total, later[i].total);
        }
        require(fee * 10_000 <= call.before.pot * call.before.conditions.feeBps, "The fee is above what was agreed");
        require(fee == 0 || _isRuling(call.later.reason), "A fee with no ruling");
    }

    function _enter(
        AgreementView memory a,
        uint256 person,
        uint256 before,
        uint256 later
    ) private returns (uint256 fee) {
        Books storage books = _books[a.id];
        address account = _people[person];
        bool isParty = account == a.conditions.first || account == a.conditions.second;
        if (later < before) {
            require(isParty, "Someone other than a party paid");
            books.paidIn += before - later;
            books.stakes[account == a.conditions.first ? 0 : 1] += before - later;
            return 0;
        }

        books.paidOut += later - before;
        if (isParty) return 0;
        bool isJuror = a.conditions.arbitrator == _jury && person >= FIRST_JUROR;
        require(account == a.conditions.arbitrator || isJuror, "An outsider was paid");
        return later - before;
    }

    function _enterOffer(Call memory call) private {
        Books storage books = _books[call.later.id];
        bytes4 selector = bytes4(call.data);
        bool withdraws = selector == IEscrowCalls.withdrawOffer.selector;
        if (withdraws) require(call.by == books.offer.by, "Withdrew another's offer");
        bool lapses = selector == IEscrowCalls.dispute.selector || selector == Stakes.topUp.selector;
        if (withdraws || lapses || call.earned != 0) delete books.offer;
        if (selector != IEscrowCalls.offer.selector) return;

        books.offer = Offered(call.by, [_argument(call, 1), _argument(call, 2)], _argument(call, 3));
    }

    /// @dev The reason that Escrow gives for closing is held against who really asked for it.
    /// A jury's verdict is held against its votes where they are cast.
    function _checkAuthority(Call memory call) private view {
        Conditions memory c = call.before.conditions;
        if (_isRuling(call.later.reason)) {
            bool entitled = c.arbitrator == _jury ? call.to != address(_escrow) : call.by == c.arbitrator;
            require(entitled, "Someone other than the arbitrator ruled");
        }
        if (call.later.reason != Reason.Settled) return;

        Offered storage offer = _books[call.later.id].offer;
        bool stands = block.timestamp < offer.expiry && call.earned == 0;
        require(stands && _areBothParties(c, offer.by, call.by), "Settled without the consent of both");
        require(
            _gains[_personOf(c.first)] == offer.split[0] && _gains[_personOf(c.second)] == offer.split[1],
            "Settled on other amounts than were offered"
        );
    }

    function _checkAddress(Call memory call, address person, Wealth memory before, Wealth memory later) private view {
        bool named = _courses[call.later.id].namedPayee[person];
        if (later.atPayee != before.atPayee) require(named || _namedSeatPayee[person], "Paid to an unnamed payee");
        if (later.own <= before.own || bytes4(call.data) == IEscrowCalls.withdrawCredit.selector) return;
        require(!named && (call.to == address(_escrow) || !_namedSeatPayee[person]), "A named payee was passed over");
    }

    /// @dev A party gets more than their own stake only by the other's consent or silence, a ruling, or the agreed default.
    function _checkGain(Call memory call, address payee, uint256 gain) private view {
        Conditions memory c = call.before.conditions;
        if (payee != c.first && payee != c.second) return;
        if (_paysRequest(call)) return require(payee == c.second && gain == call.earned, "Silence paid another sum");
        if (gain <= _books[call.later.id].stakes[payee == c.first ? 0 : 1]) return;

        Reason reason = call.later.reason;
        bool released = _areBothParties(c, call.by, payee) && (reason == Reason.None || reason == Reason.Released);
        bool decided = reason == Reason.Settled || _isRuling(reason);
        bool expired = reason == Reason.Expired && call.before.status == Status.Active && payee == c.second;
        bool byDefault = expired && (c.paysSecondAtDeadline || gain == call.earned);
        require(released || decided || byDefault, "A party took the other's stake");
    }

    function _settleBooks(Call memory call) private {
        AgreementView memory a = call.later;
        Books storage books = _books[a.id];
        require(books.paidIn == books.paidOut + a.pot, "Paid in is not paid out plus the pot");

        // Whatever has left the pot came out of the payer's own stake first.
        uint256 gone = books.stakes[0] + books.stakes[1] - a.pot;
        uint256 own = call.by == a.conditions.first || _paysRequest(call) ? 0 : 1;
        uint256 fromOwn = Math.min(gone, books.stakes[own]);
        books.stakes[own] -= fromOwn;
        books.stakes[1 - own] -= gone - fromOwn;

        if (books.closedAs == 0 && a.status == Status.Closed) books.closedAs = _outcome(a);
        require(books.closedAs == 0 || (books.closedAs == _outcome(a) && a.pot == 0), "A closed agreement changed");
        _lastTouched = a.id;
    }

    function _wealth(AgreementView memory a, address caller) private view returns (Wealth[PEOPLE] memory all) {
        address asset = Asset.unwrap(a.conditions.asset);
        bool exists = a.id <= _escrow.agreementCount();
        for (uint256 i; i < PEOPLE; ++i) {
            Wealth memory wealth = all[i];
            wealth.own = _balance(asset, _people[i]);
            wealth.atPayee = _balance(asset, _payeeOf(_people[i]));
            wealth.total = wealth.own + wealth.atPayee + (exists ? _creditsOf(a.id, i) : 0);
            if (_people[i] == caller) wealth.total += _balance(asset, ELSEWHERE);
        }
    }

    /// @dev Only a juror's payee can have a credit of its own.
    function _creditsOf(uint256 id, uint256 person) private view returns (uint256 credits) {
        credits = _escrow.creditOf(id, _people[person]);
        if (person >= FIRST_JUROR) credits += _escrow.creditOf(id, _payeeOf(_people[person]));
    }

    function _isRuling(Reason reason) private pure returns (bool) {
        return reason == Reason.Completed || reason == Reason.Ruled;
    }

    function _outcome(AgreementView memory a) private pure returns (bytes32) {
        return keccak256(abi.encode(a.conditions, a.status, a.reason, a.pot, a.offer.by == Role.None));
    }
}
