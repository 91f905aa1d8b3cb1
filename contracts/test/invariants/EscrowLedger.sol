// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Asset} from "../../src/escrow/Asset.sol";
import {AgreementView, Conditions, IEscrow, Reason, Role, Status} from "../../src/escrow/IEscrow.sol";
import {Walk} from "./Walk.sol";

/// @notice Watches everyone's money around each call to Escrow, keeps its own books, and checks Escrow against them.
abstract contract EscrowLedger is Walk {
    /// @dev The last offer that was made, unless it was withdrawn or a dispute followed.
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

    /// @dev The last three people are the jurors, who take no other role.
    uint256 internal constant PEOPLE = 9;
    uint256 internal constant FIRST_JUROR = 6;

    IEscrow internal _escrow;
    address internal _jury;
    address[PEOPLE] internal _people;
    /// @dev Ether and two tokens.
    address[3] internal _assets;
    /// @dev The agreements in play. One leaves only when it is Closed and has no credits.
    uint256[3] internal _inPlay;
    uint256 internal _lastTouched;
    mapping(address asset => uint256) internal _forcedIn;
    mapping(uint256 id => Books) private _books;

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

    /// @dev Only the agreement that the last call touched can have changed.
    function checkEachPartyCanLeaveAlone() external {
        if (_lastTouched == 0) return;
        AgreementView memory a = _escrow.getAgreement(_lastTouched);
        uint256[2] memory due = _books[a.id].stakes;
        if (a.status == Status.Active && a.conditions.paysSecondAtDeadline) due = [0, due[0]];

        _leaveAlone(a, a.conditions.first, due[0]);
        _leaveAlone(a, a.conditions.second, due[1]);
    }

    function checkClosedWasFinal() external view {
        for (uint256 id = _escrow.agreementCount(); id > 0; --id) {
            bytes32 closedAs = _books[id].closedAs;
            require(closedAs == 0 || closedAs == _outcome(_escrow.getAgreement(id)), "A closed agreement changed");
        }
    }

    /// @dev Makes a call about agreement `a`, and enters what it did to everyone's money.
    function _watch(
        AgreementView memory a,
        address from,
        address to,
        uint256 value,
        bytes memory data
    ) internal returns (bool ok) {
        uint256[PEOPLE] memory before = _wealth(a, from);
        (ok, ) = _try(from, to, value, data);
        if (a.id > _escrow.agreementCount()) return false;
        uint256[PEOPLE] memory later = _wealth(a, from);
        AgreementView memory changed = _escrow.getAgreement(a.id);

        if (ok && to == address(_escrow)) _enterOffer(a.id, from, data);
        if (changed.reason != a.reason) _checkAuthority(a, changed.reason, from, before, later);

        uint256 fee;
        for (uint256 i; i < PEOPLE; ++i) {
            if (later[i] > before[i]) _checkGain(a, changed.reason, from, _people[i], later[i] - before[i]);
            if (later[i] != before[i]) fee += _enter(a, i, before[i], later[i]);
        }
        require(fee * 10_000 <= a.pot * a.conditions.feeBps, "The fee is above what was agreed");
        require(
            fee == 0 || changed.reason == Reason.Completed || changed.reason == Reason.Ruled,
            "A fee with no ruling"
        );
        _settleBooks(changed, from);
    }

    function _allCredits(uint256 id) internal view returns (uint256 total) {
        for (uint256 i; i < PEOPLE; ++i) total += _escrow.creditOf(id, _people[i]);
    }

    /// @dev Lets the tokens work again. No contract can pay out of a token that refuses every transfer.
    function _mendTokens() internal virtual;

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

    function _enterOffer(uint256 id, address caller, bytes memory data) private {
        Books storage books = _books[id];
        bytes4 selector = bytes4(data);
        if (selector == IEscrow.withdrawOffer.selector) require(caller == books.offer.by, "Withdrew another's offer");
        if (selector == IEscrow.withdrawOffer.selector || selector == IEscrow.dispute.selector) delete books.offer;
        if (selector != IEscrow.offer.selector) return;

        (, uint256[2] memory split, uint256 expiry) = abi.decode(Bytes.slice(data, 4), (uint256, uint256[2], uint256));
        books.offer = Offered(caller, split, expiry);
    }

    /// @dev The reason that Escrow gives for closing is held against who really asked for it.
    function _checkAuthority(
        AgreementView memory a,
        Reason reason,
        address caller,
        uint256[PEOPLE] memory before,
        uint256[PEOPLE] memory later
    ) private view {
        Conditions memory c = a.conditions;
        if (reason == Reason.Completed || reason == Reason.Ruled) {
            bool entitled = c.arbitrator == _jury ? _personOf(caller) >= FIRST_JUROR : caller == c.arbitrator;
            require(entitled, "Someone other than the arbitrator ruled");
        }
        if (reason != Reason.Settled) return;

        Offered storage offer = _books[a.id].offer;
        bool byBoth = (offer.by == c.first && caller == c.second) || (offer.by == c.second && caller == c.first);
        require(byBoth && block.timestamp < offer.expiry, "Settled without the consent of both");
        for (uint256 i; i < 2; ++i) {
            uint256 person = _personOf(i == 0 ? c.first : c.second);
            require(later[person] == before[person] + offer.split[i], "Settled on other amounts than were offered");
        }
    }

    function _personOf(address account) private view returns (uint256 person) {
        while (_people[person] != account) ++person;
    }

    /// @dev A party gets more than their own stake only by the other's consent, a ruling, or the agreed default.
    function _checkGain(
        AgreementView memory a,
        Reason reason,
        address caller,
        address payee,
        uint256 gain
    ) private view {
        Conditions memory c = a.conditions;
        if (payee != c.first && payee != c.second) return;
        if (gain <= _books[a.id].stakes[payee == c.first ? 0 : 1]) return;

        bool byOther = caller == (payee == c.first ? c.second : c.first);
        bool released = byOther && (reason == Reason.None || reason == Reason.Released);
        bool decided = reason == Reason.Settled || reason == Reason.Completed || reason == Reason.Ruled;
        bool byDefault = reason == Reason.Expired && a.status == Status.Active && c.paysSecondAtDeadline;
        require(released || decided || byDefault, "A party took the other's stake");
    }

    function _settleBooks(AgreementView memory a, address caller) private {
        Books storage books = _books[a.id];
        require(books.paidIn == books.paidOut + a.pot, "Paid in is not paid out plus the pot");

        // Whatever has left the pot came out of the caller's own stake first.
        uint256 gone = books.stakes[0] + books.stakes[1] - a.pot;
        uint256 own = caller == a.conditions.first ? 0 : 1;
        uint256 fromOwn = gone < books.stakes[own] ? gone : books.stakes[own];
        books.stakes[own] -= fromOwn;
        books.stakes[1 - own] -= gone - fromOwn;

        if (books.closedAs == 0 && a.status == Status.Closed) books.closedAs = _outcome(a);
        require(books.closedAs == 0 || (books.closedAs == _outcome(a) && a.pot == 0), "A closed agreement changed");
        _lastTouched = a.id;
    }

    function _leaveAlone(AgreementView memory a, address party, uint256 due) private {
        uint256 snapshot = VM.snapshotState();
        _mendTokens();
        address asset = Asset.unwrap(a.conditions.asset);
        uint256 expected = _balance(asset, party) + _balance(asset, ELSEWHERE) + _escrow.creditOf(a.id, party) + due;

        if (due != 0) {
            if (a.conditions.deadline > block.timestamp) VM.warp(a.conditions.deadline);
            VM.prank(party);
            if (a.conditions.deadline == 0) _escrow.refund(a.id);
            else _escrow.expire(a.id);
        }
        if (_escrow.creditOf(a.id, party) != 0) {
            VM.prank(party);
            _escrow.withdrawCredit(a.id, ELSEWHERE);
        }

        require(
            _balance(asset, party) + _balance(asset, ELSEWHERE) == expected,
            "A party could not get out what is theirs"
        );
        VM.revertToStateAndDelete(snapshot);
    }

    /// @dev What each person holds or is credited. What goes `ELSEWHERE` in a call is the caller's.
    function _wealth(AgreementView memory a, address caller) private view returns (uint256[PEOPLE] memory wealth) {
        address asset = Asset.unwrap(a.conditions.asset);
        bool exists = a.id <= _escrow.agreementCount();
        for (uint256 i; i < PEOPLE; ++i) {
            wealth[i] = _balance(asset, _people[i]) + (exists ? _escrow.creditOf(a.id, _people[i]) : 0);
            if (_people[i] == caller) wealth[i] += _balance(asset, ELSEWHERE);
        }
    }

    function _balance(address asset, address account) private view returns (uint256) {
        return asset == address(0) ? account.balance : IERC20(asset).balanceOf(account);
    }

    function _outcome(AgreementView memory a) private pure returns (bytes32) {
        return keccak256(abi.encode(a.conditions, a.status, a.reason, a.pot, a.offer.by == Role.None));
    }
}
