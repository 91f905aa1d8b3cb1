// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {BoundedCall} from "../libraries/BoundedCall.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {Text} from "../libraries/Text.sol";
import {Agreement, Agreements, Stage} from "./Agreement.sol";
import {AgreementBook} from "./AgreementBook.sol";
import {Assets} from "./Asset.sol";
import {Conditions, IEscrow, Offer, Reason, Role, Status} from "./IEscrow.sol";

/// @notice Everything that changes an agreement. `IEscrow` has the documentation.
contract Escrow is AgreementBook, NoStrayCalls, ReentrancyGuardTransient {
    uint256 private constant BPS = 10_000;
    uint256 private constant MAX_PANEL = 15;

    /// @dev What a payee's wallet or a token may spend on one payout. Needing more only makes it a credit.
    uint256 private constant PAYOUT_GAS = 200_000;
    /// @dev `PAYOUT_GAS`, the 64th that a call keeps back, the call itself, and recording a credit.
    uint256 private constant GAS_PER_PAYOUT = PAYOUT_GAS + 60_000;

    /// @inheritdoc IEscrow
    function newAgreement(
        Conditions memory conditions,
        string calldata title,
        string calldata terms,
        bool payNow
    ) external payable nonReentrant returns (uint256) {
        Text.checkRequired(title, Text.LINE_LIMIT);
        Text.checkOptional(terms, Text.BODY_LIMIT);

        (uint256 id, Agreement storage a) = _create(conditions);

        emit AgreementCreated(
            id,
            conditions.first,
            conditions.second,
            conditions.firstStake,
            conditions.secondStake,
            conditions.deadline,
            title,
            terms
        );

        if (payNow) _payIn(id, a, a.partyRole(msg.sender));
        else Assets.requireEther(0);
        return id;
    }

    /// @inheritdoc IEscrow
    function deposit(uint256 id, bytes32 digest) external payable nonReentrant {
        Agreement storage a = _agreement(id);
        Role role = a.partyRole(msg.sender);
        _requireStatus(a, Status.Open);
        _requireBeforeDeadline(a);
        uint32 payBy = a.payBy();
        if (payBy != 0 && block.timestamp >= payBy) revert PayByPassed(payBy);
        if (a.depositor() == role) revert AlreadyDeposited();
        if (digest != a.digest()) revert AgreementChanged();

        _payIn(id, a, role);
    }

    /// @inheritdoc IEscrow
    function refund(uint256 id) external nonReentrant {
        Agreement storage a = _agreement(id);
        Role role = a.partyRole(msg.sender);
        if (a.stage == Stage.Active) {
            if (a.deadline != 0) revert StakesLocked(a.deadline);
            return _closeWithStakesBack(id, a, Reason.Refunded);
        }
        _requireStatus(a, Status.Open);
        if (a.depositor() != role) revert NothingToRefund();

        uint256 amount = a.pot();
        a.stage = Stage.Unfunded;

        emit Refunded(id, msg.sender, amount, _link(a));

        _pay(id, a, msg.sender, amount, 0);
    }

    /// @inheritdoc IEscrow
    function cancel(uint256 id) external nonReentrant {
        Agreement storage a = _agreement(id);
        a.participantRole(msg.sender);
        _requireStatus(a, Status.Open);

        _closeWithStakesBack(id, a, Reason.Cancelled);
    }

    /// @inheritdoc IEscrow
    function release(uint256 id, uint256 amount) external nonReentrant {
        Agreement storage a = _agreement(id);
        bool byFirst = a.partyRole(msg.sender) == Role.First;
        uint256 pot = _fundedPot(a);
        if (amount == 0 || amount > pot) revert InvalidRelease(amount, pot);
        if (amount == pot) return _close(id, a, Reason.Released, byFirst ? 0 : pot, byFirst ? pot : 0, 0, 0);

        uint256 fromOwn = Math.min(amount, byFirst ? a.firstStake : a.secondStake);
        a.firstStake -= SafeCast.toUint96(byFirst ? fromOwn : amount - fromOwn);
        a.secondStake -= SafeCast.toUint96(byFirst ? amount - fromOwn : fromOwn);

        emit Released(id, msg.sender, amount, _link(a));

        _pay(id, a, byFirst ? a.second : a.first, amount, 0);
    }

    /// @inheritdoc IEscrow
    function offer(uint256 id, uint104 toFirst, uint104 toSecond, uint32 expiry) external nonReentrant {
        Agreement storage a = _agreement(id);
        Role role = a.partyRole(msg.sender);
        uint256 pot = _fundedPot(a);
        if (uint256(toFirst) + toSecond != pot) revert SplitMismatch(pot);
        if (block.timestamp >= expiry) revert TimeNotInFuture(expiry);

        a.offer = Offer({by: role, toFirst: toFirst, toSecond: toSecond, expiry: expiry});
        a.offerStage = a.stage;

        emit Offered(id, msg.sender, toFirst, toSecond, expiry, _link(a));
    }

    /// @inheritdoc IEscrow
    function withdrawOffer(uint256 id) external nonReentrant {
        Agreement storage a = _agreement(id);
        if (a.standingOffer().by != a.partyRole(msg.sender)) revert NoOffer();

        delete a.offer;

        emit OfferWithdrawn(id, msg.sender, _link(a));
    }

    /// @inheritdoc IEscrow
    function accept(uint256 id, uint104 toFirst, uint104 toSecond) external nonReentrant {
        Agreement storage a = _agreement(id);
        Role other = a.partyRole(msg.sender) == Role.First ? Role.Second : Role.First;
        Offer memory standing = a.standingOffer();
        if (standing.by != other) revert NoOffer();
        if (standing.toFirst != toFirst || standing.toSecond != toSecond) {
            revert OfferChanged(standing.toFirst, standing.toSecond);
        }

        _close(id, a, Reason.Settled, toFirst, toSecond, 0, 0);
    }

    /// @inheritdoc IEscrow
    function dispute(uint256 id) external nonReentrant {
        Agreement storage a = _agreement(id);
        a.partyRole(msg.sender);
        _requireStatus(a, Status.Active);
        _requireBeforeDeadline(a);

        uint32 deadline = SafeCast.toUint32(
            Math.max(a.deadline, block.timestamp + uint256(a.options().rulingDays) * 1 days)
        );
        a.deadline = deadline;
        a.stage = Stage.Disputed;

        emit Disputed(id, msg.sender, deadline, _link(a));
    }

    /// @inheritdoc IEscrow
    function submitEvidence(uint256 id, string calldata evidence) external nonReentrant {
        Agreement storage a = _agreement(id);
        a.participantRole(msg.sender);
        _requireNotClosed(a);
        Text.checkRequired(evidence, Text.BODY_LIMIT);

        emit EvidenceSubmitted(id, msg.sender, evidence, _link(a));
    }

    /// @inheritdoc IEscrow
    function complete(uint256 id, address winner) external nonReentrant {
        Agreement storage a = _agreement(id);
        uint256 firstShare = a.partyRole(winner) == Role.First ? 1 : 0;

        uint256 fee = _rule(id, a, Reason.Completed, firstShare, 1 - firstShare, 1);
        _pay(id, a, msg.sender, fee, 0);
    }

    /// @inheritdoc IEscrow
    function rule(uint256 id, uint96 firstShare, uint96 secondShare) external nonReentrant {
        Agreement storage a = _agreement(id);

        uint256 fee = _rule(id, a, Reason.Ruled, firstShare, secondShare, 1);
        _pay(id, a, msg.sender, fee, 0);
    }

    /// @inheritdoc IEscrow
    function ruleAsPanel(
        uint256 id,
        uint96 firstShare,
        uint96 secondShare,
        address[] calldata panel
    ) external nonReentrant {
        Agreement storage a = _agreement(id);
        if (panel.length == 0 || panel.length > MAX_PANEL) revert InvalidPanelSize(panel.length);
        for (uint256 i; i < panel.length; ++i) Agreements.checkPayee(panel[i]);

        uint256 feeEach = _rule(id, a, Reason.Ruled, firstShare, secondShare, panel.length);
        for (uint256 i; i < panel.length; ++i) _pay(id, a, panel[i], feeEach, panel.length - 1 - i);
    }

    /// @inheritdoc IEscrow
    function expire(uint256 id) external nonReentrant {
        Agreement storage a = _agreement(id);
        _requireNotClosed(a);
        if (a.deadline == 0) revert NoDeadline();
        if (!a.deadlinePassed()) revert DeadlineNotPassed(a.deadline);

        if (a.stage == Stage.Active && a.options().paysSecondAtDeadline)
            _close(id, a, Reason.Expired, 0, a.pot(), 0, 0);
        else _closeWithStakesBack(id, a, Reason.Expired);
    }

    /// @inheritdoc IEscrow
    function withdrawCredit(uint256 id, address to) external nonReentrant {
        Agreement storage a = _agreement(id);
        uint256 amount = a.credits[msg.sender];
        if (amount == 0) revert NoCredit();
        Agreements.checkPayee(to);

        delete a.credits[msg.sender];

        emit CreditWithdrawn(id, msg.sender, to, amount, _link(a));

        a.asset().pay(to, amount);
    }

    function _payIn(uint256 id, Agreement storage a, Role role) private {
        uint256 stake = role == Role.First ? a.firstStake : a.secondStake;
        if (stake == 0) revert NoStakeToPay();

        if (!a.twoStakes() || a.stage != Stage.Unfunded) a.stage = Stage.Active;
        else a.stage = role == Role.First ? Stage.FirstPaid : Stage.SecondPaid;

        emit Deposited(id, msg.sender, stake, _link(a));

        a.asset().collect(stake);
    }

    /// @dev Closes the agreement and pays the parties.
    /// @return feeEach What the caller must now pay to each of the fee's `feePayees` payees.
    function _rule(
        uint256 id,
        Agreement storage a,
        Reason reason,
        uint256 firstShare,
        uint256 secondShare,
        uint256 feePayees
    ) private returns (uint256 feeEach) {
        if (msg.sender != a.arbitrator) revert NotTheArbitrator(msg.sender);
        uint256 pot = _fundedPot(a);
        if (a.stage == Stage.Active && !a.twoStakes()) revert DisputeNeeded();
        _requireBeforeDeadline(a);
        if (firstShare + secondShare == 0) revert NoShares();

        feeEach = (pot * a.feeBps()) / (BPS * feePayees);
        uint256 fee = feeEach * feePayees;
        uint256 toFirst = ((pot - fee) * firstShare) / (firstShare + secondShare);

        _close(id, a, reason, toFirst, pot - fee - toFirst, fee, fee == 0 ? 0 : feePayees);
    }

    function _closeWithStakesBack(uint256 id, Agreement storage a, Reason reason) private {
        (uint256 toFirst, uint256 toSecond) = a.held();
        _close(id, a, reason, toFirst, toSecond, 0, 0);
    }

    function _close(
        uint256 id,
        Agreement storage a,
        Reason reason,
        uint256 toFirst,
        uint256 toSecond,
        uint256 fee,
        uint256 feePayouts
    ) private {
        a.close(reason);

        emit Closed(id, msg.sender, reason, toFirst, toSecond, fee, _link(a));

        _pay(id, a, a.first, toFirst, toSecond == 0 ? feePayouts : feePayouts + 1);
        _pay(id, a, a.second, toSecond, feePayouts);
    }

    /// @dev Pays at once, or leaves a credit. It asks for the gas of the `laterPayouts` too, so that a wallet's
    /// estimate still holds when a payee behaves in the simulation and burns its gas in the real transaction.
    function _pay(uint256 id, Agreement storage a, address to, uint256 amount, uint256 laterPayouts) private {
        if (amount == 0) return;
        BoundedCall.requireGas((1 + laterPayouts) * GAS_PER_PAYOUT);
        if (a.asset().tryPay(to, amount, PAYOUT_GAS)) return;

        a.credits[to] += amount;

        emit Credited(id, to, amount, _link(a));
    }

    function _fundedPot(Agreement storage a) private view returns (uint256) {
        Stage stage = a.stage;
        if (stage != Stage.Active && stage != Stage.Disputed) revert WrongStatus(a.status());
        return a.pot();
    }

    function _requireStatus(Agreement storage a, Status expected) private view {
        if (a.status() != expected) revert WrongStatus(a.status());
    }

    function _requireNotClosed(Agreement storage a) private view {
        if (a.status() == Status.Closed) revert WrongStatus(Status.Closed);
    }

    function _requireBeforeDeadline(Agreement storage a) private view {
        if (a.deadlinePassed()) revert DeadlinePassed(a.deadline);
    }
}
