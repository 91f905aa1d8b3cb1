// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Agreement} from "../Agreement.sol";
import {AgreementBook} from "../AgreementBook.sol";
import {Checks} from "../Checks.sol";
import {Answer, Change} from "../Details.sol";
import {IEscrowCalls, Role} from "../IEscrow.sol";
import {Stage, State} from "../State.sol";

/// @notice A new deadline, a new arbitrator, or another address to be paid at.
abstract contract Changes is AgreementBook {
    using Checks for Agreement;
    using Checks for State;

    event ChangeProposed(
        uint256 indexed id,
        address by,
        uint32 deadline,
        address arbitrator,
        uint32 expiry,
        uint40 previousBlock
    );
    event ChangeWithdrawn(uint256 indexed id, address by, uint40 previousBlock);
    /// @notice `arbitrator` and `deadline` are as they now stand, changed or not.
    event Changed(uint256 indexed id, address by, uint32 deadline, address arbitrator, uint40 previousBlock);
    event Extended(uint256 indexed id, address by, uint32 deadline, uint40 previousBlock);
    event PayeeNamed(uint256 indexed id, address by, address payee, uint40 previousBlock);

    error NothingToChange();
    error NoChangeProposed();
    error ProposalChanged(uint32 deadline, address arbitrator);
    error DeadlineNotLater(uint32 deadline);
    /// @dev The other party could lose by a later deadline, so it takes a proposal.
    error ConsentNeeded();

    /// @notice Proposes a change, in place of any earlier proposal by either party. It lapses at `expiry`, when the
    /// status changes, and when the deadline is extended.
    /// @param deadline Zero keeps the deadline.
    /// @param arbitrator Zero keeps the arbitrator.
    function proposeChange(uint256 id, uint32 deadline, address arbitrator, uint32 expiry) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        Role role = a.partyRole(caller);
        state.requireNotClosed();
        if (
            arbitrator == state.arbitrator() ||
            (arbitrator == address(0) && (deadline == 0 || deadline == state.agreedDeadline()))
        ) {
            revert NothingToChange();
        }
        if (deadline != 0) Checks.checkFuture(deadline);
        if (arbitrator != address(0)) Checks.checkRoles(a.first.account(), a.second.account(), arbitrator);
        Checks.checkFuture(expiry);

        a.change = Change({by: role, deadline: deadline, arbitrator: arbitrator, expiry: expiry});
        a.changeStatus = state.status();

        emit ChangeProposed(id, caller, deadline, arbitrator, expiry, _linkInAnnex(a));
    }

    /// @notice Either party ends the proposal: one withdraws it, the other turns it down.
    function withdrawChange(uint256 id) external nonReentrant {
        (Agreement storage a, ) = _agreement(id);
        address caller = _msgSender();
        a.partyRole(caller);
        if (a.standingChange().by == Role.None) revert NoChangeProposed();

        delete a.change;

        emit ChangeWithdrawn(id, caller, _linkInAnnex(a));
    }

    /// @notice Accepts the other party's proposal, provided it still says this. In a dispute, a new arbitrator gets a
    /// full ruling period.
    function acceptChange(uint256 id, uint32 deadline, address arbitrator) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        Role other = a.partyRole(caller) == Role.First ? Role.Second : Role.First;
        Change memory standing = a.standingChange();
        if (standing.by != other) revert NoChangeProposed();
        if (standing.deadline != deadline || standing.arbitrator != arbitrator) {
            revert ProposalChanged(standing.deadline, standing.arbitrator);
        }

        delete a.change;
        if (deadline != 0) {
            Checks.checkFuture(deadline);
            state = state.withDeadline(deadline);
            a.course.jointDeadline = 0;
        }
        if (arbitrator != address(0)) {
            state = state.withArbitrator(arbitrator).withAnswer(Answer.None);
            _appointments[arbitrator].push(id);
            if (state.stage() == Stage.Disputed) state = state.withDeadline(a.withTimeToRule(state.agreedDeadline()));
        }
        a.state = state;
        if (state.stage() < Stage.Active) a.seal = keccak256(abi.encode(a.seal, deadline, arbitrator));

        emit Changed(id, caller, state.agreedDeadline(), state.arbitrator(), _linkInAnnex(a));
    }

    /// @notice The party who would get the whole pot at the deadline puts it off, and needs nobody's consent.
    function extend(uint256 id, uint32 deadline) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        bool byFirst = a.partyRole(caller) == Role.First;
        a.fundedPot(state);
        uint32 before = state.agreedDeadline();
        if (before == 0) revert IEscrowCalls.NoDeadline();
        if (deadline <= before) revert DeadlineNotLater(before);
        Checks.checkFuture(deadline);
        (uint256 toFirst, uint256 toSecond) = a.heldAtDeadline();
        if ((byFirst ? toSecond : toFirst) != 0) revert ConsentNeeded();

        // The deadline may pay the seller, but a dispute with no ruling repays the buyer, who must not wait longer for that.
        if (!byFirst && a.first.stake() != 0 && a.jointDeadline() == 0) a.editCourse().jointDeadline = before;
        a.state = a.state.withDeadline(deadline);
        delete a.change;

        emit Extended(id, caller, deadline, _linkInAnnex(a));
    }

    /// @notice Has the caller's payouts from this agreement sent to `payee`. One that fails is still the caller's credit.
    function namePayee(uint256 id, address payee) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        if (a.credits[caller] == 0) {
            a.requireParticipant(caller);
            state.requireNotClosed();
        }
        Checks.checkPayee(payee);

        a.setPayee(caller, payee);

        emit PayeeNamed(id, caller, payee, _linkInAnnex(a));
    }
}
