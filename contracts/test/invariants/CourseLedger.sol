// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {AgreementView, Conditions, IEscrowCalls, Status} from "../../src/escrow/IEscrow.sol";
import {Changes} from "../../src/escrow/annex/Changes.sol";
import {Requests} from "../../src/escrow/annex/Requests.sol";
import {Settlements} from "../../src/escrow/money/Settlements.sol";
import {Stakes} from "../../src/escrow/money/Stakes.sol";
import {EscrowWorld} from "./EscrowWorld.sol";

/// @notice Keeps its own record of what each party asked for and agreed to, and checks Escrow against it.
abstract contract CourseLedger is EscrowWorld {
    /// @dev A call, with the agreement on both sides of it. `by` is the signer of one that came signed.
    struct Call {
        address by;
        address to;
        bytes data;
        AgreementView before;
        AgreementView later;
        /// What a request had earned by silence when the call was made.
        uint256 earned;
    }

    struct Proposal {
        address by;
        uint256 deadline;
        address arbitrator;
        uint256 expiry;
        Status status;
    }

    struct Course {
        address arbitrator;
        uint256 reviewPeriod;
        /// The latest deadline that the first and the second party have each agreed to.
        uint256[2] consented;
        uint256 requested;
        uint256 requestedAt;
        Proposal proposal;
        mapping(address person => bool) namedPayee;
    }

    uint256 private constant TIME_TO_DISPUTE = 2 days;

    mapping(uint256 id => Course) internal _courses;

    function _beginCourse(uint256 id, Conditions memory c, uint256 reviewDays) internal {
        Course storage course = _courses[id];
        course.arbitrator = c.arbitrator;
        course.reviewPeriod = reviewDays * 1 days;
        course.consented = [uint256(c.deadline), c.deadline];
    }

    /// @dev For a call that went through.
    function _enterCourse(Call memory call) internal {
        Course storage course = _courses[call.later.id];
        _enterRequest(course, call);
        _enterChange(course, call);
        _enterConsent(course, call);
        if (bytes4(call.data) == Changes.namePayee.selector) {
            course.namedPayee[call.by] = _argument(call, 1) != uint160(call.by);
        }

        require(call.later.conditions.arbitrator == course.arbitrator, "The arbitrator is not the one agreed");
        require(_details(call.later.id).request.amount == course.requested, "The request is off");
        bool paysSeller = call.later.status == Status.Active && call.later.conditions.paysSecondAtDeadline;
        if (paysSeller && bytes4(call.data) != Changes.acceptChange.selector) {
            require(
                call.later.conditions.deadline >= call.before.conditions.deadline,
                "A deadline that pays the seller moved back"
            );
        }
    }

    function _earned(uint256 id) internal view returns (uint256) {
        Course storage course = _courses[id];
        bool isDue = course.reviewPeriod != 0 && block.timestamp >= course.requestedAt + course.reviewPeriod;
        return isDue ? course.requested : 0;
    }

    /// @dev The latest that a deadline can be before any dispute, whatever the other party does alone.
    /// @param party 0 for the first, and 1 for the second.
    function _knownDate(uint256 id, uint256 party) internal view returns (uint256) {
        Course storage course = _courses[id];
        return course.consented[party] + (course.reviewPeriod == 0 ? 0 : course.reviewPeriod + TIME_TO_DISPUTE);
    }

    function _argument(Call memory call, uint256 place) internal pure returns (uint256) {
        return uint256(bytes32(Bytes.slice(call.data, 4 + 32 * place, 36 + 32 * place)));
    }

    function _areBothParties(Conditions memory c, address one, address other) internal pure returns (bool) {
        return (one == c.first && other == c.second) || (one == c.second && other == c.first);
    }

    function _enterRequest(Course storage course, Call memory call) private {
        bytes4 selector = bytes4(call.data);
        Conditions memory c = call.later.conditions;
        if (selector == Requests.request.selector || selector == Requests.withdrawRequest.selector) {
            require(call.by == c.second, "Someone other than the seller changed a request");
            course.requested = selector == Requests.request.selector ? _argument(call, 2) : 0;
            course.requestedAt = block.timestamp;
        }
        if (selector == Requests.refuseRequest.selector) {
            require(call.by == c.first && call.earned == 0, "A request was refused by another, or too late");
            require(course.reviewPeriod == 0 || c.deadline >= block.timestamp + TIME_TO_DISPUTE, "No time to dispute");
            course.requested = 0;
        }
        if (selector == IEscrowCalls.dispute.selector) require(call.earned == 0, "A request was disputed too late");

        if (call.later.status != Status.Active) course.requested = 0;
        if (call.later.pot >= call.before.pot) return;
        bool bySellerToBuyer = call.by == c.second && !_paysRequest(call);
        if (!bySellerToBuyer) course.requested = Math.saturatingSub(course.requested, call.before.pot - call.later.pot);
        course.requested = Math.min(course.requested, c.firstStake);
    }

    function _paysRequest(Call memory call) internal pure returns (bool) {
        return bytes4(call.data) == Settlements.payRequest.selector;
    }

    function _enterChange(Course storage course, Call memory call) private {
        bytes4 selector = bytes4(call.data);
        if (selector == Changes.proposeChange.selector) {
            address arbitrator = address(uint160(_argument(call, 2)));
            course.proposal = Proposal(call.by, _argument(call, 1), arbitrator, _argument(call, 3), call.later.status);
        }
        if (selector == Changes.withdrawChange.selector || selector == Changes.extend.selector) delete course.proposal;
        if (selector != Changes.acceptChange.selector) return;

        Proposal memory proposal = course.proposal;
        delete course.proposal;
        bool stands = block.timestamp < proposal.expiry && proposal.status == call.before.status;
        bool asProposed = _argument(call, 1) == proposal.deadline && _argument(call, 2) == uint160(proposal.arbitrator);
        require(
            stands && asProposed && _areBothParties(call.later.conditions, proposal.by, call.by),
            "Changed without the consent of both"
        );
        if (proposal.deadline != 0) course.consented = [proposal.deadline, proposal.deadline];
        if (proposal.arbitrator == address(0)) return;
        course.arbitrator = proposal.arbitrator;
        if (proposal.status != Status.Disputed) return;
        _consentTo(course, 0, block.timestamp);
        _consentTo(course, 1, block.timestamp);
    }

    function _enterConsent(Course storage course, Call memory call) private {
        bytes4 selector = bytes4(call.data);
        Conditions memory c = call.before.conditions;
        if (selector == Changes.extend.selector) _consentTo(course, call.by == c.first ? 0 : 1, _argument(call, 1));
        // The digest that it names covers the deadline.
        if (selector == Stakes.topUp.selector && !c.paysSecondAtDeadline) {
            _consentTo(course, 0, _details(call.later.id).agreedDeadline);
        }
        if (selector != IEscrowCalls.dispute.selector) return;

        // Until now, either party could have left, or the buyer could have disputed.
        if (c.deadline == 0) course.consented = [block.timestamp, block.timestamp];
        if (c.paysSecondAtDeadline) _consentTo(course, 0, block.timestamp);
    }

    function _consentTo(Course storage course, uint256 party, uint256 time) private {
        course.consented[party] = Math.max(course.consented[party], time);
    }
}
