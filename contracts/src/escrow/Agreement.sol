// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Asset} from "./Asset.sol";
import {Conditions, IEscrow, Offer, Reason, Role, Status} from "./IEscrow.sol";

/// @dev A status together with what else is known in it, so that both fit one byte.
/// The stages from `Cancelled` on are the ways of being Closed, in the order of `Reason`.
enum Stage {
    None,
    Unfunded,
    FirstPaid,
    SecondPaid,
    Active,
    Disputed,
    Cancelled,
    Refunded,
    Released,
    Settled,
    Completed,
    Ruled,
    Expired
}

/// @dev New storage is most of an agreement's cost. The first three slots are always written;
/// the others stay empty for an agreement in ether with no options and no offer.
struct Agreement {
    address first;
    uint96 firstStake;
    address second;
    uint96 secondStake;
    address arbitrator;
    uint32 deadline;
    uint40 lastBlock;
    Stage stage;
    Role creator;
    bool twoStakes;
    Options options;
    Offer offer;
    /// The stage in which `offer` was made, so that a dispute lapses it without a write.
    Stage offerStage;
    mapping(address account => uint256) credits;
}

struct Options {
    Asset asset;
    uint32 payBy;
    uint16 feeBps;
    /// Zero stands for the default.
    uint8 customRulingDays;
    bool paysSecondAtDeadline;
}

using Agreements for Agreement global;

/// @notice Checks, stores and reads one agreement.
library Agreements {
    uint8 private constant DEFAULT_RULING_DAYS = 14;
    uint8 private constant MAX_RULING_DAYS = 90;
    uint16 private constant MAX_FEE_BPS = 1_000;

    function create(Agreement storage self, Conditions calldata agreed, uint40 createdBlock) internal {
        _checkRoles(agreed);
        _checkMoney(agreed);
        _checkTimes(agreed);

        self.first = agreed.first;
        self.firstStake = agreed.firstStake;
        self.second = agreed.second;
        self.secondStake = agreed.secondStake;
        self.arbitrator = agreed.arbitrator;
        Role creator = self.participantRole(msg.sender);
        self.deadline = agreed.deadline;
        self.lastBlock = createdBlock;
        self.stage = Stage.Unfunded;
        self.creator = creator;
        self.twoStakes = agreed.firstStake != 0 && agreed.secondStake != 0;
        self.options = Options({
            asset: agreed.asset,
            payBy: agreed.payBy,
            feeBps: agreed.feeBps,
            customRulingDays: agreed.rulingDays == DEFAULT_RULING_DAYS ? 0 : agreed.rulingDays,
            paysSecondAtDeadline: agreed.paysSecondAtDeadline
        });
    }

    function status(Agreement storage self) internal view returns (Status) {
        Stage stage = self.stage;
        if (stage == Stage.None) return Status.None;
        if (stage < Stage.Active) return Status.Open;
        if (stage == Stage.Active) return Status.Active;
        return stage == Stage.Disputed ? Status.Disputed : Status.Closed;
    }

    function reason(Agreement storage self) internal view returns (Reason) {
        return self.stage > Stage.Disputed ? Reason(uint8(self.stage) - uint8(Stage.Disputed)) : Reason.None;
    }

    function close(Agreement storage self, Reason why) internal {
        self.stage = Stage(uint8(Stage.Disputed) + uint8(why));
    }

    /// @dev The party whose stake is in while the agreement is Open. Two stakes in would make it Active.
    function depositor(Agreement storage self) internal view returns (Role) {
        if (self.stage == Stage.FirstPaid) return Role.First;
        return self.stage == Stage.SecondPaid ? Role.Second : Role.None;
    }

    /// @dev What is in the pot of each party's stake.
    function held(Agreement storage self) internal view returns (uint256 ofFirst, uint256 ofSecond) {
        Stage stage = self.stage;
        bool funded = stage == Stage.Active || stage == Stage.Disputed;
        if (funded || stage == Stage.FirstPaid) ofFirst = self.firstStake;
        if (funded || stage == Stage.SecondPaid) ofSecond = self.secondStake;
    }

    function pot(Agreement storage self) internal view returns (uint256) {
        (uint256 ofFirst, uint256 ofSecond) = self.held();
        return ofFirst + ofSecond;
    }

    /// @dev A funded pot only shrinks, so an offer that no longer adds up to it never will again.
    function standingOffer(Agreement storage self) internal view returns (Offer memory standing) {
        Offer memory last = self.offer;
        bool samePot = uint256(last.toFirst) + last.toSecond == self.pot();
        if (block.timestamp < last.expiry && self.offerStage == self.stage && samePot) return last;
    }

    function deadlinePassed(Agreement storage self) internal view returns (bool) {
        return self.deadline != 0 && block.timestamp >= self.deadline;
    }

    function rulingDays(Agreement storage self) internal view returns (uint8) {
        uint8 custom = self.options.customRulingDays;
        return custom == 0 ? DEFAULT_RULING_DAYS : custom;
    }

    function conditions(Agreement storage self) internal view returns (Conditions memory) {
        return
            Conditions({
                first: self.first,
                second: self.second,
                arbitrator: self.arbitrator,
                asset: self.options.asset,
                firstStake: self.firstStake,
                secondStake: self.secondStake,
                deadline: self.deadline,
                payBy: self.options.payBy,
                rulingDays: self.rulingDays(),
                feeBps: self.options.feeBps,
                paysSecondAtDeadline: self.options.paysSecondAtDeadline
            });
    }

    function digest(Agreement storage self) internal view returns (bytes32) {
        return keccak256(abi.encode(self.conditions(), self.creator));
    }

    function involves(Agreement storage self, address account) internal view returns (bool) {
        return account == self.first || account == self.second || account == self.arbitrator;
    }

    function partyRole(Agreement storage self, address account) internal view returns (Role) {
        if (account == self.first) return Role.First;
        if (account == self.second) return Role.Second;
        revert IEscrow.NotAParty(account);
    }

    function participantRole(Agreement storage self, address account) internal view returns (Role) {
        if (account == self.arbitrator) return Role.Arbitrator;
        if (account == self.first) return Role.First;
        if (account == self.second) return Role.Second;
        revert IEscrow.NotAParticipant(account);
    }

    /// @dev Money sent to either of these could never be spent.
    function checkPayee(address account) internal view {
        if (account == address(0) || account == address(this)) revert IEscrow.InvalidAddress(account);
    }

    function _checkRoles(Conditions calldata agreed) private view {
        (address first, address second, address arbitrator) = (agreed.first, agreed.second, agreed.arbitrator);
        checkPayee(first);
        checkPayee(second);
        checkPayee(arbitrator);
        if (first == second || first == arbitrator || second == arbitrator) revert IEscrow.RolesNotDistinct();
    }

    function _checkMoney(Conditions calldata agreed) private view {
        address token = Asset.unwrap(agreed.asset);
        if (token != address(0) && token.code.length == 0) revert IEscrow.NotAToken(token);
        if (agreed.firstStake == 0 && agreed.secondStake == 0) revert IEscrow.NoStakes();
        if (agreed.feeBps > MAX_FEE_BPS) revert IEscrow.FeeTooHigh(agreed.feeBps);
        if (agreed.paysSecondAtDeadline && (agreed.secondStake != 0 || agreed.deadline == 0)) {
            revert IEscrow.InvalidDeadlinePayout();
        }
    }

    function _checkTimes(Conditions calldata agreed) private view {
        (uint32 deadline, uint32 payBy) = (agreed.deadline, agreed.payBy);
        if (deadline != 0 && block.timestamp >= deadline) revert IEscrow.TimeNotInFuture(deadline);
        if (payBy != 0 && block.timestamp >= payBy) revert IEscrow.TimeNotInFuture(payBy);
        if (deadline != 0 && payBy > deadline) revert IEscrow.PayByAfterDeadline(payBy, deadline);
        if (agreed.rulingDays == 0 || agreed.rulingDays > MAX_RULING_DAYS) {
            revert IEscrow.InvalidRulingPeriod(agreed.rulingDays);
        }
    }
}
