// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Text} from "../../libraries/Text.sol";
import {Agreement, Agreements} from "../Agreement.sol";
import {Asset, Assets} from "../Asset.sol";
import {Checks} from "../Checks.sol";
import {Answer} from "../Details.sol";
import {Conditions, IEscrowCalls, Reason, Role} from "../IEscrow.sol";
import {Stage, State, States} from "../State.sol";
import {Payouts} from "./Payouts.sol";

/// @notice Creating an agreement, paying into it, and leaving it before it binds.
abstract contract Stakes is Payouts {
    using Checks for Agreement;
    using Checks for State;

    /// @notice Follows the `Deposited` of the money that it adds.
    event ToppedUp(uint256 indexed id, uint256 amount, string note, uint40 previousBlock);

    /// @dev Silence can pay the seller here, which a caller of `deposit` may not know of.
    error ReviewNotAccepted(uint8 reviewDays);
    error InvalidTopUp(uint256 amount);
    /// @dev A signature alone never takes anyone's money in, whatever they have approved.
    error PaymentNotSignable();

    /// @inheritdoc IEscrowCalls
    function newAgreement(
        Conditions memory conditions,
        string calldata title,
        string calldata terms,
        bool payNow
    ) external payable returns (uint256) {
        return newAgreementWithReview(conditions, 0, title, terms, payNow);
    }

    /// @notice Like `newAgreement`, with the time that the first party has to answer a request for payment.
    /// @param reviewDays Zero for none, or 3 to 30.
    function newAgreementWithReview(
        Conditions memory conditions,
        uint8 reviewDays,
        string calldata title,
        string calldata terms,
        bool payNow
    ) public payable nonReentrant returns (uint256 id) {
        Role creator = _roleOf(_msgSender(), conditions);
        Answer answer = creator == Role.Arbitrator ? Answer.Accepted : Answer.None;

        id = _nextId();
        _create(id, conditions, reviewDays, title, terms, creator, payNow ? creator : Role.None, answer);
    }

    /// @inheritdoc IEscrowCalls
    function deposit(uint256 id, bytes32 digest) external payable {
        depositWithReview(id, digest, 0);
    }

    /// @notice Like `deposit`, by a caller who knows of the agreement's review period.
    function depositWithReview(uint256 id, bytes32 digest, uint8 reviewDays) public payable nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        Role role = a.partyRole(_msgSender());
        state.requireOpen();
        Checks.checkBefore(state.agreedDeadline());
        uint32 payBy = a.payBy(state);
        if (Agreements.hasPassed(payBy)) revert PayByPassed(payBy);
        if (state.depositor() == role) revert AlreadyDeposited();
        if (digest != a.seal) revert AgreementChanged();
        if (reviewDays != state.reviewDays()) revert ReviewNotAccepted(state.reviewDays());

        uint256 stake = role == Role.First ? a.first.stake() : a.second.stake();
        if (stake == 0) revert NoStakeToPay();

        Stage next = _stageAfter(role, state.has(States.TWO_STAKES) && state.stage() == Stage.Unfunded);
        if (next == Stage.Active) delete a.seal;

        emit Deposited(id, msg.sender, stake, _advance(a, state, next));

        _collect(a.asset(state), stake);
    }

    /// @notice The first party adds to their stake in an Active agreement. Any offer lapses.
    /// @param note What the money is for, such as more milestones.
    function topUp(uint256 id, bytes32 digest, uint96 amount, string calldata note) external payable nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        a.requireBuyer(_msgSender());
        state.requireActive();
        Checks.checkBefore(a.deadline(state));
        a.requireUnchanged(state, digest);
        if (a.second.stake() != 0 && !state.has(States.TWO_STAKES)) revert NoStakeToPay();
        if (amount == 0 || amount > type(uint96).max - a.first.stake()) revert InvalidTopUp(amount);
        Text.checkOptional(note, Text.BODY_LIMIT);

        a.first = a.first.withStake(a.first.stake() + amount);
        ++a.editCourse().topUps;
        delete a.offer;

        emit Deposited(id, msg.sender, amount, _link(a));
        emit ToppedUp(id, amount, note, _link(a));

        _collect(a.asset(state), amount);
    }

    /// @inheritdoc IEscrowCalls
    function refund(uint256 id) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        Role role = a.partyRole(caller);
        if (state.stage() == Stage.Active) {
            if (state.agreedDeadline() != 0) revert StakesLocked(a.deadline(state));
            return _returnStakes(id, a, Reason.Refunded);
        }
        state.requireOpen();
        if (state.depositor() != role) revert NothingToRefund();

        uint256 amount = a.pot();

        emit Refunded(id, caller, amount, _advance(a, state, Stage.Unfunded));

        _pay(id, a, state, caller, amount, 0);
    }

    /// @inheritdoc IEscrowCalls
    function cancel(uint256 id) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        a.requireParticipant(_msgSender());
        state.requireOpen();

        _returnStakes(id, a, Reason.Cancelled);
    }

    function _nextId() internal returns (uint256) {
        // Cannot overflow: the offset has 64 bits, and each agreement adds one.
        unchecked {
            return ID_OFFSET + ++_count;
        }
    }

    /// @param creator Whoever chose the conditions.
    /// @param payer The caller's role if they pay in now, or else `None`.
    function _create(
        uint256 id,
        Conditions memory agreed,
        uint8 reviewDays,
        string calldata title,
        string calldata terms,
        Role creator,
        Role payer,
        Answer answer
    ) internal {
        Text.checkRequired(title, Text.LINE_LIMIT);
        Text.checkOptional(terms, Text.BODY_LIMIT);
        Checks.checkConditions(agreed, reviewDays);
        if (creator == Role.None) revert NotAParticipant(_msgSender());
        if (payer == Role.Arbitrator) revert NotAParty(_msgSender());

        Stage stage =
            payer == Role.None ? Stage.Unfunded : _stageAfter(payer, agreed.firstStake != 0 && agreed.secondStake != 0);
        uint40 thisBlock = _chainBlock();
        Agreement storage a = _agreements[id];
        a.create(agreed, reviewDays, creator, answer, stage, thisBlock);
        if (stage != Stage.Active) a.seal = keccak256(abi.encodePacked(creator, msg.data));

        emit AgreementCreated(
            id,
            agreed.first,
            agreed.second,
            agreed.firstStake,
            agreed.secondStake,
            agreed.deadline,
            title,
            terms
        );

        if (payer == Role.None) {
            Assets.requireEther(0);
        } else {
            uint256 stake = payer == Role.First ? agreed.firstStake : agreed.secondStake;
            if (stake == 0) revert NoStakeToPay();

            emit Deposited(id, msg.sender, stake, thisBlock);

            _collect(agreed.asset, stake);
        }
    }

    function _collect(Asset asset, uint256 amount) private {
        if (isTrustedForwarder(msg.sender)) revert PaymentNotSignable();
        asset.collect(amount);
    }

    function _returnStakes(uint256 id, Agreement storage a, Reason reason) private {
        (uint256 toFirst, uint256 toSecond) = a.held();
        _settle(id, a, reason, toFirst, toSecond);
    }

    function _roleOf(address account, Conditions memory agreed) private pure returns (Role) {
        if (account == agreed.first) return Role.First;
        if (account == agreed.second) return Role.Second;
        if (account == agreed.arbitrator) return Role.Arbitrator;
        return Role.None;
    }

    function _stageAfter(Role payer, bool otherIsToCome) private pure returns (Stage) {
        if (!otherIsToCome) return Stage.Active;
        return payer == Role.First ? Stage.FirstPaid : Stage.SecondPaid;
    }
}
