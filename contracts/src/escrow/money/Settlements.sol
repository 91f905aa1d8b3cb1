// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Agreement, Agreements} from "../Agreement.sol";
import {Checks} from "../Checks.sol";
import {IEscrowCalls, Offer, Reason, Role} from "../IEscrow.sol";
import {State} from "../State.sol";
import {Payouts} from "./Payouts.sol";

/// @notice How a pot is paid out with no ruling: by one party's word, by both, by silence or by the deadline.
abstract contract Settlements is Payouts {
    using Checks for Agreement;
    using Checks for State;

    /// @notice Comes before the `Released` or `Closed` that pays it, and has the same `previousBlock`.
    event RequestUnanswered(uint256 indexed id, address by, uint256 amount, uint40 previousBlock);

    /// @param dueAt Zero if there is no review period.
    error RequestNotDue(uint32 dueAt);

    /// @inheritdoc IEscrowCalls
    function release(uint256 id, uint256 amount) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        _releaseByCaller(id, a, state, amount);
    }

    /// @notice Like `release`, provided the agreement is still as it was reviewed, so that of two in flight one pays.
    function releaseOnce(uint256 id, bytes32 digest, uint256 amount) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        a.requireUnchanged(state, digest);
        _releaseByCaller(id, a, state, amount);
    }

    /// @inheritdoc IEscrowCalls
    function offer(uint256 id, uint104 toFirst, uint104 toSecond, uint32 expiry) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        Role role = a.partyRole(caller);
        uint256 pot = a.fundedPot(state);
        a.requireNothingDue();
        if (uint256(toFirst) + toSecond != pot) revert SplitMismatch(pot);
        Checks.checkFuture(expiry);

        a.offer = Offer({by: role, toFirst: toFirst, toSecond: toSecond, expiry: expiry});
        a.offerStage = state.stage();

        emit Offered(id, caller, toFirst, toSecond, expiry, _link(a));
    }

    /// @inheritdoc IEscrowCalls
    function withdrawOffer(uint256 id) external nonReentrant {
        (Agreement storage a, ) = _agreement(id);
        address caller = _msgSender();
        if (a.standingOffer().by != a.partyRole(caller)) revert NoOffer();

        delete a.offer;

        emit OfferWithdrawn(id, caller, _link(a));
    }

    /// @inheritdoc IEscrowCalls
    function accept(uint256 id, uint104 toFirst, uint104 toSecond) external nonReentrant {
        (Agreement storage a, ) = _agreement(id);
        Role other = a.partyRole(_msgSender()) == Role.First ? Role.Second : Role.First;
        Offer memory standing = a.standingOffer();
        if (standing.by != other) revert NoOffer();
        if (standing.toFirst != toFirst || standing.toSecond != toSecond) {
            revert OfferChanged(standing.toFirst, standing.toSecond);
        }

        _settle(id, a, Reason.Settled, toFirst, toSecond);
    }

    /// @notice Anyone pays out a request that got no answer in its review period. It is a release by the first party.
    function payRequest(uint256 id) external nonReentrant {
        (Agreement storage a, ) = _agreement(id);
        a.requireRequest();
        uint256 due = _noteUnanswered(id, a);
        if (due == 0) revert RequestNotDue(a.dueAt());

        _release(id, a, true, due, a.pot());
    }

    /// @inheritdoc IEscrowCalls
    function expire(uint256 id) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        state.requireNotClosed();
        uint32 deadline = a.deadline(state);
        if (deadline == 0) revert NoDeadline();
        if (!Agreements.hasPassed(deadline)) revert DeadlineNotPassed(deadline);

        (uint256 toFirst, uint256 toSecond) = a.heldAtDeadline();
        uint256 earned = Math.min(_noteUnanswered(id, a), toFirst);
        _settle(id, a, Reason.Expired, toFirst - earned, toSecond + earned);
    }

    /// @return due What the caller must now pay the seller.
    function _noteUnanswered(uint256 id, Agreement storage a) private returns (uint256 due) {
        due = a.amountDue();
        if (due != 0) emit RequestUnanswered(id, _msgSender(), due, a.state.lastBlock());
    }

    function _releaseByCaller(uint256 id, Agreement storage a, State state, uint256 amount) private {
        bool byFirst = a.partyRole(_msgSender()) == Role.First;
        uint256 pot = a.fundedPot(state);
        if (amount == 0 || amount > pot) revert InvalidRelease(amount, pot);

        _release(id, a, byFirst, amount, pot);
    }
}
