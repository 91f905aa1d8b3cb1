// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Agreement, Agreements} from "./Agreement.sol";
import {Asset} from "./Asset.sol";
import {Conditions, IEscrowCalls, Status} from "./IEscrow.sol";
import {Stage, State} from "./State.sol";

/// @notice The refusals that several of Escrow's calls share.
library Checks {
    uint8 private constant MAX_RULING_DAYS = 90;
    uint8 private constant MIN_REVIEW_DAYS = 3;
    uint8 private constant MAX_REVIEW_DAYS = 30;
    uint16 private constant MAX_FEE_BPS = 1_000;

    error InvalidReviewPeriod(uint8 reviewDays);
    /// @dev A review period needs a deadline, and a second party with no stake.
    error ReviewNotPossible();
    error NotTheBuyer(address caller);
    error NoRequest();
    /// @dev It has to be paid out first, which anyone can do.
    error RequestDue(uint256 amount);

    function checkConditions(Conditions memory agreed, uint8 reviewDays) internal view {
        checkRoles(agreed.first, agreed.second, agreed.arbitrator);
        _checkMoney(agreed);
        _checkTimes(agreed);
        if (reviewDays == 0) return;

        if (reviewDays < MIN_REVIEW_DAYS || reviewDays > MAX_REVIEW_DAYS) revert InvalidReviewPeriod(reviewDays);
        if (agreed.secondStake != 0 || agreed.deadline == 0) revert ReviewNotPossible();
    }

    function checkRoles(address first, address second, address arbitrator) internal view {
        checkPayee(first);
        checkPayee(second);
        checkPayee(arbitrator);
        if (first == second || first == arbitrator || second == arbitrator) revert IEscrowCalls.RolesNotDistinct();
    }

    /// @dev Money sent to either of these could never be spent.
    function checkPayee(address account) internal view {
        if (account == address(0) || account == address(this)) revert IEscrowCalls.InvalidAddress(account);
    }

    function checkFuture(uint32 time) internal view {
        if (block.timestamp >= time) revert IEscrowCalls.TimeNotInFuture(time);
    }

    function requireParticipant(Agreement storage a, address caller) internal view {
        if (!a.involves(caller)) revert IEscrowCalls.NotAParticipant(caller);
    }

    function requireBuyer(Agreement storage a, address caller) internal view {
        if (caller != a.first.account()) revert NotTheBuyer(caller);
    }

    function requireArbitrator(State state, address caller) internal pure {
        if (caller != state.arbitrator()) revert IEscrowCalls.NotTheArbitrator(caller);
    }

    function requireOpen(State state) internal pure {
        if (state.stage() >= Stage.Active) revert IEscrowCalls.WrongStatus(state.status());
    }

    function requireActive(State state) internal pure {
        if (state.stage() != Stage.Active) revert IEscrowCalls.WrongStatus(state.status());
    }

    function requireNotClosed(State state) internal pure {
        if (state.stage() > Stage.Disputed) revert IEscrowCalls.WrongStatus(Status.Closed);
    }

    function fundedPot(Agreement storage a, State state) internal view returns (uint256) {
        Stage stage = state.stage();
        if (stage != Stage.Active && stage != Stage.Disputed) revert IEscrowCalls.WrongStatus(state.status());
        return uint256(a.first.stake()) + a.second.stake();
    }

    function checkBefore(uint32 deadline) internal view {
        if (Agreements.hasPassed(deadline)) revert IEscrowCalls.DeadlinePassed(deadline);
    }

    function requireRequest(Agreement storage a) internal view {
        if (a.requested() == 0) revert NoRequest();
    }

    function requireNothingDue(Agreement storage a) internal view {
        uint256 due = a.amountDue();
        if (due != 0) revert RequestDue(due);
    }

    function requireUnchanged(Agreement storage a, State state, bytes32 digest) internal view {
        if (digest != a.digest(state)) revert IEscrowCalls.AgreementChanged();
    }

    function _checkMoney(Conditions memory agreed) private view {
        address token = Asset.unwrap(agreed.asset);
        if (token != address(0) && token.code.length == 0) revert IEscrowCalls.NotAToken(token);
        if (agreed.firstStake == 0 && agreed.secondStake == 0) revert IEscrowCalls.NoStakes();
        if (agreed.feeBps > MAX_FEE_BPS) revert IEscrowCalls.FeeTooHigh(agreed.feeBps);
        if (agreed.paysSecondAtDeadline && (agreed.secondStake != 0 || agreed.deadline == 0)) {
            revert IEscrowCalls.InvalidDeadlinePayout();
        }
    }

    function _checkTimes(Conditions memory agreed) private view {
        uint32 deadline = agreed.deadline;
        uint32 payBy = agreed.payBy;
        if (deadline != 0) checkFuture(deadline);
        if (payBy != 0) checkFuture(payBy);
        if (deadline != 0 && payBy > deadline) revert IEscrowCalls.PayByAfterDeadline(payBy, deadline);
        if (agreed.rulingDays == 0 || agreed.rulingDays > MAX_RULING_DAYS) {
            revert IEscrowCalls.InvalidRulingPeriod(agreed.rulingDays);
        }
    }
}
