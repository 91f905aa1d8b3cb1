// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Asset} from "./Asset.sol";
import {Answer, Change} from "./Details.sol";
import {Conditions, IEscrowCalls, Offer, Role, Status} from "./IEscrow.sol";
import {Parties, Party} from "./Party.sol";
import {Stage, State, States} from "./State.sol";

/// @dev New storage is most of an agreement's cost. The first three slots are always written;
/// the others are neither written nor read until the agreement uses what they hold.
struct Agreement {
    Party first;
    Party second;
    State state;
    /// Empty without `HAS_OPTIONS`, so read it through `options()`.
    Options storedOptions;
    /// The digest while the agreement is Open: a hash of the call that created it, title and terms included.
    bytes32 seal;
    /// But for `lastAnnexBlock` it is empty without `HAS_COURSE`, so write to it through `editCourse()`.
    Course course;
    Offer offer;
    /// The stage in which `offer` was made, so that a dispute lapses it without a write.
    Stage offerStage;
    Change change;
    /// The same for `change`.
    Status changeStatus;
    mapping(address account => uint256) credits;
    /// Empty without `HAS_PAYEES`.
    mapping(address account => address) payees;
}

struct Options {
    Asset asset;
    uint32 payBy;
    uint16 feeBps;
    uint8 rulingDays;
    bool paysSecondAtDeadline;
}

/// @dev What has happened to an agreement besides payments.
struct Course {
    uint96 requested;
    uint32 requestedAt;
    /// Two days after the latest refusal. Where the deadline pays the seller, no earlier than any request was to fall due.
    uint32 disputeUntil;
    uint32 jointDeadline;
    /// Without it, a top-up after a release would bring back an earlier digest.
    uint24 topUps;
    uint40 lastAnnexBlock;
}

using Agreements for Agreement global;

/// @notice Stores and reads one agreement.
library Agreements {
    uint8 private constant DEFAULT_RULING_DAYS = 14;

    function create(
        Agreement storage self,
        Conditions memory agreed,
        uint8 reviewDays,
        Role createdBy,
        Answer answer,
        Stage start,
        uint40 createdBlock
    ) internal {
        uint256 flags = agreed.firstStake != 0 && agreed.secondStake != 0 ? States.TWO_STAKES : 0;
        if (_needsOptions(agreed)) {
            flags |= States.HAS_OPTIONS;
            self.storedOptions = Options({
                asset: agreed.asset,
                payBy: agreed.payBy,
                feeBps: agreed.feeBps,
                rulingDays: agreed.rulingDays,
                paysSecondAtDeadline: agreed.paysSecondAtDeadline
            });
        }

        self.first = Parties.pack(agreed.first, agreed.firstStake);
        self.second = Parties.pack(agreed.second, agreed.secondStake);
        self.state = States.pack(
            agreed.arbitrator,
            agreed.deadline,
            createdBlock,
            start,
            reviewDays,
            createdBy,
            answer,
            flags
        );
    }

    function setPayee(Agreement storage self, address account, address payee) internal {
        self.state = self.state.with(States.HAS_PAYEES);
        self.payees[account] = payee;
    }

    function editCourse(Agreement storage self) internal returns (Course storage) {
        self.state = self.state.with(States.HAS_COURSE);
        return self.course;
    }

    function stage(Agreement storage self) internal view returns (Stage) {
        return self.state.stage();
    }

    function options(Agreement storage self) internal view returns (Options memory chosen) {
        if (self.state.has(States.HAS_OPTIONS)) return self.storedOptions;
        chosen.rulingDays = DEFAULT_RULING_DAYS;
    }

    /// @dev This and the next three take `state` from a caller that has read it, and read no more than they must.
    function asset(Agreement storage self, State state) internal view returns (Asset) {
        return state.has(States.HAS_OPTIONS) ? self.storedOptions.asset : Asset.wrap(address(0));
    }

    function payBy(Agreement storage self, State state) internal view returns (uint32) {
        return state.has(States.HAS_OPTIONS) ? self.storedOptions.payBy : 0;
    }

    function feeBps(Agreement storage self, State state) internal view returns (uint16) {
        return state.has(States.HAS_OPTIONS) ? self.storedOptions.feeBps : 0;
    }

    function payeeOf(Agreement storage self, State state, address account) internal view returns (address) {
        if (!state.has(States.HAS_PAYEES)) return account;
        address named = self.payees[account];
        return named == address(0) ? account : named;
    }

    /// @dev What is in the pot of each party's stake.
    function held(Agreement storage self) internal view returns (uint256 ofFirst, uint256 ofSecond) {
        Stage current = self.stage();
        bool funded = current == Stage.Active || current == Stage.Disputed;
        if (funded || current == Stage.FirstPaid) ofFirst = self.first.stake();
        if (funded || current == Stage.SecondPaid) ofSecond = self.second.stake();
    }

    function pot(Agreement storage self) internal view returns (uint256) {
        (uint256 ofFirst, uint256 ofSecond) = self.held();
        return ofFirst + ofSecond;
    }

    /// @dev What each party gets at the deadline, apart from a request.
    function heldAtDeadline(Agreement storage self) internal view returns (uint256 toFirst, uint256 toSecond) {
        if (self.stage() == Stage.Active && self.options().paysSecondAtDeadline) return (0, self.pot());
        return self.held();
    }

    /// @dev A top-up deletes the offer and nothing else adds to the pot, so one that no longer adds up never will again.
    /// A request that is due is as good as paid, which changes the pot.
    function standingOffer(Agreement storage self) internal view returns (Offer memory standing) {
        Offer memory last = self.offer;
        bool samePot = uint256(last.toFirst) + last.toSecond == self.pot() && self.amountDue() == 0;
        if (block.timestamp < last.expiry && self.offerStage == self.stage() && samePot) return last;
    }

    function standingChange(Agreement storage self) internal view returns (Change memory standing) {
        if (block.timestamp < self.change.expiry && self.changeStatus == self.state.status()) return self.change;
    }

    /// @dev A dispute ends a request without a write.
    function requested(Agreement storage self) internal view returns (uint96) {
        return self.state.isOnCourse() ? self.course.requested : 0;
    }

    /// @dev Zero with no request, or no review period.
    function dueAt(Agreement storage self) internal view returns (uint32) {
        if (self.requested() == 0 || self.state.reviewDays() == 0) return 0;
        return self.course.requestedAt + uint32(self.state.reviewDays()) * 1 days;
    }

    /// @dev What a request has earned by getting no answer.
    function amountDue(Agreement storage self) internal view returns (uint96) {
        return hasPassed(self.dueAt()) ? self.course.requested : 0;
    }

    /// @dev From when `expire` works: the agreed deadline, unless a request or a refusal holds it open.
    function deadline(Agreement storage self, State state) internal view returns (uint32) {
        if (!state.isOnCourse()) return state.agreedDeadline();
        return uint32(Math.max(state.agreedDeadline(), Math.max(self.dueAt(), self.course.disputeUntil)));
    }

    function jointDeadline(Agreement storage self) internal view returns (uint32) {
        return self.state.isOnCourse() ? self.course.jointDeadline : 0;
    }

    /// @dev `time`, or the end of a ruling period that starts now if that is later.
    function withTimeToRule(Agreement storage self, uint32 time) internal view returns (uint32) {
        return SafeCast.toUint32(Math.max(time, block.timestamp + uint256(self.options().rulingDays) * 1 days));
    }

    function conditions(Agreement storage self) internal view returns (Conditions memory) {
        Options memory chosen = self.options();
        return
            Conditions({
                first: self.first.account(),
                second: self.second.account(),
                arbitrator: self.state.arbitrator(),
                asset: chosen.asset,
                firstStake: self.first.stake(),
                secondStake: self.second.stake(),
                deadline: self.deadline(self.state),
                payBy: chosen.payBy,
                rulingDays: chosen.rulingDays,
                feeBps: chosen.feeBps,
                paysSecondAtDeadline: chosen.paysSecondAtDeadline
            });
    }

    /// @dev Changes with the conditions, and with every payment into or out of a funded pot. After a payment it never
    /// comes back.
    function digest(Agreement storage self, State state) internal view returns (bytes32 hash) {
        if (state.stage() < Stage.Active) return self.seal;

        hash = Hashes.efficientKeccak256(Party.unwrap(self.first), Party.unwrap(self.second));
        hash = Hashes.efficientKeccak256(hash, state.agreedPart());
        if (state.has(States.HAS_OPTIONS)) hash = keccak256(abi.encode(hash, self.storedOptions));
        if (state.has(States.HAS_COURSE) && self.course.topUps != 0) {
            hash = Hashes.efficientKeccak256(hash, bytes32(uint256(self.course.topUps)));
        }
    }

    function involves(Agreement storage self, address account) internal view returns (bool) {
        return
            account == self.first.account() || account == self.second.account() || account == self.state.arbitrator();
    }

    function partyRole(Agreement storage self, address account) internal view returns (Role) {
        if (account == self.first.account()) return Role.First;
        if (account == self.second.account()) return Role.Second;
        revert IEscrowCalls.NotAParty(account);
    }

    /// @dev Zero stands for no time, which never passes.
    function hasPassed(uint32 time) internal view returns (bool) {
        return time != 0 && block.timestamp >= time;
    }

    function _needsOptions(Conditions memory agreed) private pure returns (bool) {
        return
            !agreed.asset.isEther() ||
            agreed.payBy != 0 ||
            agreed.feeBps != 0 ||
            agreed.rulingDays != DEFAULT_RULING_DAYS ||
            agreed.paysSecondAtDeadline;
    }
}
