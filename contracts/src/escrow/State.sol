// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Answer} from "./Details.sol";
import {Reason, Role, Status} from "./IEscrow.sol";

/// @dev A status together with what else is known in it, so that both fit four bits.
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

/// @dev What nearly every call reads about an agreement, in one word, so that it is loaded once and not for each field.
/// It is a copy: change an agreement's only by `a.state = a.state.with…()`.
///
///     bits  0-159  160-191   192-231     232-235  236-240      241-242  243-244  245-248
///     arbitrator   deadline  last block  stage    review days  creator  answer   flags
type State is uint256;

using States for State global;

library States {
    /// @dev Both stakes were above zero at creation.
    uint256 internal constant TWO_STAKES = 1 << 245;
    uint256 internal constant HAS_OPTIONS = 1 << 246;
    uint256 internal constant HAS_COURSE = 1 << 247;
    uint256 internal constant HAS_PAYEES = 1 << 248;

    uint256 private constant DEADLINE = 160;
    uint256 private constant LAST_BLOCK = 192;
    uint256 private constant STAGE = 232;
    uint256 private constant REVIEW_DAYS = 236;
    uint256 private constant CREATOR = 241;
    uint256 private constant ANSWER = 243;

    /// @param days_ The review period, which must have been checked to be under 32.
    function pack(
        address arbitrator_,
        uint32 deadline,
        uint40 createdBlock,
        Stage start,
        uint8 days_,
        Role createdBy,
        Answer given,
        uint256 flags
    ) internal pure returns (State) {
        return
            State.wrap(
                uint160(arbitrator_) |
                    (uint256(deadline) << DEADLINE) |
                    (uint256(createdBlock) << LAST_BLOCK) |
                    (uint256(start) << STAGE) |
                    (uint256(days_) << REVIEW_DAYS) |
                    (uint256(createdBy) << CREATOR) |
                    (uint256(given) << ANSWER) |
                    flags
            );
    }

    function arbitrator(State self) internal pure returns (address) {
        return address(uint160(State.unwrap(self)));
    }

    /// @dev As agreed, or as a dispute moved it.
    function agreedDeadline(State self) internal pure returns (uint32) {
        return uint32(State.unwrap(self) >> DEADLINE);
    }

    function lastBlock(State self) internal pure returns (uint40) {
        return uint40(State.unwrap(self) >> LAST_BLOCK);
    }

    function stage(State self) internal pure returns (Stage) {
        return Stage((State.unwrap(self) >> STAGE) & 0x0f);
    }

    function reviewDays(State self) internal pure returns (uint8) {
        return uint8((State.unwrap(self) >> REVIEW_DAYS) & 0x1f);
    }

    function creator(State self) internal pure returns (Role) {
        return Role((State.unwrap(self) >> CREATOR) & 0x03);
    }

    function answer(State self) internal pure returns (Answer) {
        return Answer((State.unwrap(self) >> ANSWER) & 0x03);
    }

    function has(State self, uint256 flag) internal pure returns (bool) {
        return State.unwrap(self) & flag != 0;
    }

    /// @dev Whether the agreement's `Course` counts: a dispute ends all that is in it without a write.
    function isOnCourse(State self) internal pure returns (bool) {
        return self.has(HAS_COURSE) && self.stage() == Stage.Active;
    }

    /// @dev Only for an agreement that exists.
    function status(State self) internal pure returns (Status) {
        Stage current = self.stage();
        if (current < Stage.Active) return Status.Open;
        if (current == Stage.Active) return Status.Active;
        return current == Stage.Disputed ? Status.Disputed : Status.Closed;
    }

    function reason(State self) internal pure returns (Reason) {
        Stage current = self.stage();
        return current > Stage.Disputed ? Reason(uint8(current) - uint8(Stage.Disputed)) : Reason.None;
    }

    /// @dev The party whose stake is in while the agreement is Open. Two stakes in would make it Active.
    function depositor(State self) internal pure returns (Role) {
        Stage current = self.stage();
        if (current == Stage.FirstPaid) return Role.First;
        return current == Stage.SecondPaid ? Role.Second : Role.None;
    }

    /// @dev The arbitrator, the deadline, the review period and the creator.
    function agreedPart(State self) internal pure returns (bytes32) {
        return bytes32(State.unwrap(self) & (type(uint192).max | (0x7f << REVIEW_DAYS)));
    }

    function with(State self, uint256 flag) internal pure returns (State) {
        return State.wrap(State.unwrap(self) | flag);
    }

    function withArbitrator(State self, address account) internal pure returns (State) {
        return _set(self, 0, type(uint160).max, uint160(account));
    }

    function withDeadline(State self, uint32 deadline) internal pure returns (State) {
        return _set(self, DEADLINE, type(uint32).max, deadline);
    }

    function withLastBlock(State self, uint40 number) internal pure returns (State) {
        return _set(self, LAST_BLOCK, type(uint40).max, number);
    }

    function withStage(State self, Stage next) internal pure returns (State) {
        return _set(self, STAGE, 0x0f, uint256(next));
    }

    function withAnswer(State self, Answer given) internal pure returns (State) {
        return _set(self, ANSWER, 0x03, uint256(given));
    }

    function _set(State self, uint256 offset, uint256 mask, uint256 value) private pure returns (State) {
        return State.wrap((State.unwrap(self) & ~(mask << offset)) | (value << offset));
    }
}
