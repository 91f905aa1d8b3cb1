// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Asset} from "../../src/escrow/Asset.sol";
import {AgreementView, Status} from "../../src/escrow/IEscrow.sol";
import {Settlements} from "../../src/escrow/money/Settlements.sol";
import {QuirkyToken} from "../mocks/QuirkyToken.sol";
import {EscrowLedger} from "./EscrowLedger.sol";

/// @notice Plays out each party's way of getting their money with no help, and then undoes it.
/// @dev Only the agreement that the last call touched can have changed.
abstract contract EscrowExits is EscrowLedger {
    string private constant HELD = "Money was held past the date known beforehand";

    modifier undone() {
        uint256 snapshot = VM.snapshotState();
        // No contract can pay out of a token that refuses every transfer.
        QuirkyToken(_assets[2]).behave(QuirkyToken.Quirk.None, address(0), "");
        _;
        VM.revertToStateAndDelete(snapshot);
    }

    function checkEachPartyCanLeaveAlone() external {
        if (_lastTouched == 0) return;
        AgreementView memory a = _escrow.getAgreement(_lastTouched);
        uint256[2] memory due = _dueAtDeadline(a);

        _leaveAlone(a, a.conditions.first, due[0]);
        _leaveAlone(a, a.conditions.second, due[1]);
    }

    /// @dev That the deadline shown is one at which they do get out is for `checkEachPartyCanLeaveAlone` to say.
    function checkNobodyIsKeptWaiting() external {
        if (_lastTouched == 0) return;
        AgreementView memory a = _escrow.getAgreement(_lastTouched);
        // A request has a date of its own.
        uint256[2] memory due = a.conditions.paysSecondAtDeadline ? _dueAtDeadline(a) : _books[a.id].stakes;
        uint256 timeToRule = a.status == Status.Disputed ? _rulingPeriod(a) : 0;
        for (uint256 party; party < 2; ++party) {
            require(due[party] == 0 || a.conditions.deadline <= _knownDate(a.id, party) + timeToRule, HELD);
        }

        if (a.status != Status.Active) return;
        if (_pendingRequest(a.id) != 0) _collectRequest(a);
        if (a.conditions.paysSecondAtDeadline && block.timestamp < a.conditions.deadline && _earned(a.id) == 0) {
            _disputeAsBuyer(a);
        }
    }

    function _leaveAlone(AgreementView memory a, address party, uint256 due) private undone {
        uint256 expected = _within(a, party) + due;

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
            _within(a, party) == expected && _escrow.creditOf(a.id, party) == 0,
            "A party could not get out what is theirs"
        );
    }

    /// @dev However far the buyer has put the deadline off.
    function _collectRequest(AgreementView memory a) private undone {
        Course storage course = _courses[a.id];
        uint256 expected = _within(a, a.conditions.second) + course.requested;
        VM.warp(Math.max(block.timestamp, course.requestedAt + course.reviewPeriod));

        try Settlements(address(_escrow)).payRequest(a.id) {} catch {}
        require(_within(a, a.conditions.second) == expected, HELD);
    }

    /// @dev Where the deadline pays the seller, who can put it off, this is the buyer's way out.
    function _disputeAsBuyer(AgreementView memory a) private undone {
        VM.prank(a.conditions.first);
        _escrow.dispute(a.id);

        uint256 latest = Math.max(_knownDate(a.id, 0), block.timestamp + _rulingPeriod(a));
        require(_escrow.getAgreement(a.id).conditions.deadline <= latest, HELD);
    }

    function _dueAtDeadline(AgreementView memory a) private view returns (uint256[2] memory due) {
        due = _books[a.id].stakes;
        if (a.status != Status.Active) return due;
        uint256 moved = a.conditions.paysSecondAtDeadline ? due[0] : _pendingRequest(a.id);
        return [due[0] - moved, due[1] + moved];
    }

    /// @dev What silence would pay the seller.
    function _pendingRequest(uint256 id) private view returns (uint256) {
        return _courses[id].reviewPeriod == 0 ? 0 : _courses[id].requested;
    }

    /// @dev All that is within a party's reach.
    function _within(AgreementView memory a, address party) private view returns (uint256) {
        address asset = Asset.unwrap(a.conditions.asset);
        uint256 held = _balance(asset, party) + _balance(asset, _payeeOf(party)) + _balance(asset, ELSEWHERE);
        return held + _escrow.creditOf(a.id, party);
    }

    function _rulingPeriod(AgreementView memory a) private pure returns (uint256) {
        return uint256(a.conditions.rulingDays) * 1 days;
    }
}
