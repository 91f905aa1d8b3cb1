// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Text} from "../../libraries/Text.sol";
import {Agreement} from "../Agreement.sol";
import {Checks} from "../Checks.sol";
import {IEscrowCalls, Reason, Role} from "../IEscrow.sol";
import {Split} from "../Split.sol";
import {Stage, State, States} from "../State.sol";
import {Payouts} from "./Payouts.sol";

/// @notice Disputes and rulings.
abstract contract Arbitration is Payouts {
    using Checks for Agreement;
    using Checks for State;

    uint256 private constant MAX_PANEL = 15;

    /// @notice Comes before the `Closed` of the ruling that it explains, and has the same `previousBlock`.
    event ReasonsGiven(uint256 indexed id, address by, string reasons, uint40 previousBlock);

    /// @inheritdoc IEscrowCalls
    function dispute(uint256 id) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        a.partyRole(caller);
        state.requireActive();
        uint32 deadline = a.deadline(state);
        Checks.checkBefore(deadline);
        if (state.has(States.HAS_COURSE)) {
            a.requireNothingDue();
            if (a.course.jointDeadline != 0) deadline = a.course.jointDeadline;
        }

        deadline = a.withTimeToRule(deadline);

        emit Disputed(id, caller, deadline, _advance(a, state.withDeadline(deadline), Stage.Disputed));
    }

    /// @inheritdoc IEscrowCalls
    function submitEvidence(uint256 id, string calldata evidence) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        a.requireParticipant(caller);
        state.requireNotClosed();
        Text.checkRequired(evidence, Text.BODY_LIMIT);

        emit EvidenceSubmitted(id, caller, evidence, _link(a));
    }

    /// @inheritdoc IEscrowCalls
    function complete(uint256 id, address winner) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        uint256 firstShare = a.partyRole(winner) == Role.First ? 1 : 0;

        _ruleAlone(id, a, state, Reason.Completed, firstShare, 1 - firstShare);
    }

    /// @inheritdoc IEscrowCalls
    function rule(uint256 id, uint96 firstShare, uint96 secondShare) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        _ruleAlone(id, a, state, Reason.Ruled, firstShare, secondShare);
    }

    /// @notice Like `rule`, and says why.
    /// @dev It takes no digest, or a party could fend a ruling off by releasing one wei just ahead of it.
    function ruleWithReasons(
        uint256 id,
        uint96 firstShare,
        uint96 secondShare,
        string calldata reasons
    ) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        Text.checkRequired(reasons, Text.BODY_LIMIT);

        emit ReasonsGiven(id, _msgSender(), reasons, state.lastBlock());

        _ruleAlone(id, a, state, Reason.Ruled, firstShare, secondShare);
    }

    /// @inheritdoc IEscrowCalls
    function ruleAsPanel(
        uint256 id,
        uint96 firstShare,
        uint96 secondShare,
        address[] calldata panel
    ) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        if (panel.length == 0 || panel.length > MAX_PANEL) revert InvalidPanelSize(panel.length);
        for (uint256 i; i < panel.length; ++i) Checks.checkPayee(panel[i]);

        uint256 feeEach = _rule(id, a, state, Reason.Ruled, firstShare, secondShare, panel.length);
        if (feeEach == 0) return;
        for (uint256 i; i < panel.length; ++i) _pay(id, a, state, panel[i], feeEach, panel.length - 1 - i);
    }

    function _ruleAlone(
        uint256 id,
        Agreement storage a,
        State state,
        Reason reason,
        uint256 firstShare,
        uint256 secondShare
    ) private {
        uint256 fee = _rule(id, a, state, reason, firstShare, secondShare, 1);
        if (fee != 0) _pay(id, a, state, state.arbitrator(), fee, 0);
    }

    /// @dev Closes the agreement and pays the parties.
    /// @return feeEach What the caller must now pay to each of the fee's `feePayees` payees.
    function _rule(
        uint256 id,
        Agreement storage a,
        State state,
        Reason reason,
        uint256 firstShare,
        uint256 secondShare,
        uint256 feePayees
    ) private returns (uint256 feeEach) {
        address caller = _msgSender();
        state.requireArbitrator(caller);
        uint256 pot = a.fundedPot(state);
        if (state.stage() == Stage.Active && !state.has(States.TWO_STAKES)) revert DisputeNeeded();
        Checks.checkBefore(state.agreedDeadline());
        if (firstShare + secondShare == 0) revert NoShares();

        uint256 toFirst;
        uint256 toSecond;
        (toFirst, toSecond, feeEach) = Split.byRuling(pot, a.feeBps(state), feePayees, firstShare, secondShare);

        _close(id, a, caller, reason, toFirst, toSecond, feeEach * feePayees, feeEach == 0 ? 0 : feePayees);
    }
}
