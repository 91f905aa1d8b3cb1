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
/// the others are neither written nor read for an agreement in ether with no options and no offer.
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
    /// `TWO_STAKES` and `HAS_OPTIONS`, sharing the slot's last byte.
    uint8 flags;
    /// Empty without `HAS_OPTIONS`, so read it through `options()`.
    Options storedOptions;
    Offer offer;
    /// The stage in which `offer` was made, so that a dispute lapses it without a write.
    Stage offerStage;
    mapping(address account => uint256) credits;
}

struct Options {
    Asset asset;
    uint32 payBy;
    uint16 feeBps;
    uint8 rulingDays;
    bool paysSecondAtDeadline;
}

using Agreements for Agreement global;

/// @notice Checks, stores and reads one agreement.
library Agreements {
    uint8 private constant DEFAULT_RULING_DAYS = 14;
    uint8 private constant MAX_RULING_DAYS = 90;
    uint16 private constant MAX_FEE_BPS = 1_000;
    uint8 private constant TWO_STAKES = 1;
    uint8 private constant HAS_OPTIONS = 2;

    function create(Agreement storage self, Conditions memory agreed, uint40 createdBlock) internal {
        _checkRoles(agreed);
        _checkMoney(agreed);
        _checkTimes(agreed);

        Role creator = _roleOf(msg.sender, agreed.first, agreed.second, agreed.arbitrator);
        uint8 flags = agreed.firstStake != 0 && agreed.secondStake != 0 ? TWO_STAKES : 0;
        if (_needsOptions(agreed)) {
            flags |= HAS_OPTIONS;
            self.storedOptions = Options({
                asset: agreed.asset,
                payBy: agreed.payBy,
                feeBps: agreed.feeBps,
                rulingDays: agreed.rulingDays,
                paysSecondAtDeadline: agreed.paysSecondAtDeadline
            });
        }

        (self.first, self.firstStake) = (agreed.first, agreed.firstStake);
        (self.second, self.secondStake) = (agreed.second, agreed.secondStake);
        (self.arbitrator, self.deadline, self.lastBlock) = (agreed.arbitrator, agreed.deadline, createdBlock);
        (self.stage, self.creator, self.flags) = (Stage.Unfunded, creator, flags);
    }

    /// @dev Whether both stakes were above zero at creation.
    function twoStakes(Agreement storage self) internal view returns (bool) {
        return self.flags & TWO_STAKES != 0;
    }

    function options(Agreement storage self) internal view returns (Options memory chosen) {
        if (_hasOptions(self)) return self.storedOptions;
        chosen.rulingDays = DEFAULT_RULING_DAYS;
    }

    /// @dev This and the next two read one option without the cost of copying the rest.
    function asset(Agreement storage self) internal view returns (Asset) {
        return _hasOptions(self) ? self.storedOptions.asset : Asset.wrap(address(0));
    }

    function payBy(Agreement storage self) internal view returns (uint32) {
        return _hasOptions(self) ? self.storedOptions.payBy : 0;
    }

    function feeBps(Agreement storage self) internal view returns (uint16) {
        return _hasOptions(self) ? self.storedOptions.feeBps : 0;
    }

    /// @dev Only for an agreement that exists.
    function status(Agreement storage self) internal view returns (Status) {
        Stage stage = self.stage;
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
        Stage stage = self.stage;
        if (stage == Stage.FirstPaid) return Role.First;
        return stage == Stage.SecondPaid ? Role.Second : Role.None;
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
        uint32 deadline = self.deadline;
        return deadline != 0 && block.timestamp >= deadline;
    }

    function conditions(Agreement storage self) internal view returns (Conditions memory) {
        Options memory chosen = self.options();
        return
            Conditions({
                first: self.first,
                second: self.second,
                arbitrator: self.arbitrator,
                asset: chosen.asset,
                firstStake: self.firstStake,
                secondStake: self.secondStake,
                deadline: self.deadline,
                payBy: chosen.payBy,
                rulingDays: chosen.rulingDays,
                feeBps: chosen.feeBps,
                paysSecondAtDeadline: chosen.paysSecondAtDeadline
            });
    }

    function digest(Agreement storage self) internal view returns (bytes32) {
        (address first, uint96 firstStake) = (self.first, self.firstStake);
        (address second, uint96 secondStake) = (self.second, self.secondStake);
        (address arbitrator, uint32 deadline, Role creator) = (self.arbitrator, self.deadline, self.creator);
        bytes32 optionsHash = _hasOptions(self) ? keccak256(abi.encode(self.storedOptions)) : bytes32(0);
        return
            keccak256(abi.encode(first, firstStake, second, secondStake, arbitrator, deadline, creator, optionsHash));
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
        return _roleOf(account, self.first, self.second, self.arbitrator);
    }

    /// @dev Money sent to either of these could never be spent.
    function checkPayee(address account) internal view {
        if (account == address(0) || account == address(this)) revert IEscrow.InvalidAddress(account);
    }

    function _roleOf(address account, address first, address second, address arbitrator) private pure returns (Role) {
        if (account == first) return Role.First;
        if (account == second) return Role.Second;
        if (account == arbitrator) return Role.Arbitrator;
        revert IEscrow.NotAParticipant(account);
    }

    function _hasOptions(Agreement storage self) private view returns (bool) {
        return self.flags & HAS_OPTIONS != 0;
    }

    function _needsOptions(Conditions memory agreed) private pure returns (bool) {
        return
            !agreed.asset.isEther() ||
            agreed.payBy != 0 ||
            agreed.feeBps != 0 ||
            agreed.rulingDays != DEFAULT_RULING_DAYS ||
            agreed.paysSecondAtDeadline;
    }

    function _checkRoles(Conditions memory agreed) private view {
        (address first, address second, address arbitrator) = (agreed.first, agreed.second, agreed.arbitrator);
        checkPayee(first);
        checkPayee(second);
        checkPayee(arbitrator);
        if (first == second || first == arbitrator || second == arbitrator) revert IEscrow.RolesNotDistinct();
    }

    function _checkMoney(Conditions memory agreed) private view {
        address token = Asset.unwrap(agreed.asset);
        if (token != address(0) && token.code.length == 0) revert IEscrow.NotAToken(token);
        if (agreed.firstStake == 0 && agreed.secondStake == 0) revert IEscrow.NoStakes();
        if (agreed.feeBps > MAX_FEE_BPS) revert IEscrow.FeeTooHigh(agreed.feeBps);
        if (agreed.paysSecondAtDeadline && (agreed.secondStake != 0 || agreed.deadline == 0)) {
            revert IEscrow.InvalidDeadlinePayout();
        }
    }

    function _checkTimes(Conditions memory agreed) private view {
        (uint32 deadline, uint32 payByTime) = (agreed.deadline, agreed.payBy);
        if (deadline != 0 && block.timestamp >= deadline) revert IEscrow.TimeNotInFuture(deadline);
        if (payByTime != 0 && block.timestamp >= payByTime) revert IEscrow.TimeNotInFuture(payByTime);
        if (deadline != 0 && payByTime > deadline) revert IEscrow.PayByAfterDeadline(payByTime, deadline);
        if (agreed.rulingDays == 0 || agreed.rulingDays > MAX_RULING_DAYS) {
            revert IEscrow.InvalidRulingPeriod(agreed.rulingDays);
        }
    }
}
