// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Text} from "../../libraries/Text.sol";
import {Agreement, Course} from "../Agreement.sol";
import {AgreementBook} from "../AgreementBook.sol";
import {Checks} from "../Checks.sol";
import {State} from "../State.sol";

/// @notice The seller, who is the second party, asks to be paid. With a review period, silence pays them.
/// @dev A request comes before the agreed deadline and a refusal within its review period, so together they hold the
/// deadline open by less than the review period and two days.
abstract contract Requests is AgreementBook {
    using Checks for Agreement;
    using Checks for State;

    uint256 private constant TIME_TO_DISPUTE = 2 days;

    event Requested(uint256 indexed id, uint256 amount, uint32 dueAt, string note, uint40 previousBlock);
    event RequestWithdrawn(uint256 indexed id, uint40 previousBlock);
    event RequestRefused(uint256 indexed id, uint32 deadline, string reason, uint40 previousBlock);
    event LinkWithdrawn(bytes32 indexed linkHash, address indexed seller, address arbitrator);

    error NotTheSeller(address caller);
    error InvalidRequest(uint256 amount, uint256 most);

    /// @notice Asks for `amount` of the first party's stake. It takes the place of an earlier request, with a review
    /// period that starts anew. The first party pays it with a release, refuses it or disputes.
    /// @param digest So that a request that crosses with its payment does not ask for that money again.
    function request(uint256 id, bytes32 digest, uint96 amount, string calldata note) external nonReentrant {
        (Agreement storage a, State state) = _ofSeller(id);
        state.requireActive();
        Checks.checkBefore(state.agreedDeadline());
        a.requireNothingDue();
        a.requireUnchanged(state, digest);
        if (amount == 0 || amount > a.first.stake()) revert InvalidRequest(amount, a.first.stake());
        Text.checkOptional(note, Text.BODY_LIMIT);

        Course storage course = a.editCourse();
        course.requested = amount;
        course.requestedAt = SafeCast.toUint32(block.timestamp);
        // Or the seller could show the buyer a late deadline, then end the request and take the pot at the early one.
        if (a.options().paysSecondAtDeadline) _holdOpen(a, a.dueAt());

        emit Requested(id, amount, a.dueAt(), note, _linkInAnnex(a));
    }

    function withdrawRequest(uint256 id) external nonReentrant {
        (Agreement storage a, ) = _ofSeller(id);
        a.requireRequest();

        // An offer lapsed when the request fell due, and its maker could no longer withdraw it.
        if (a.amountDue() != 0) delete a.offer;
        a.course.requested = 0;

        emit RequestWithdrawn(id, _linkInAnnex(a));
    }

    /// @notice The first party asks for changes. With a review period, the seller then has two days or more to dispute.
    function refuseRequest(uint256 id, string calldata reason) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        a.requireBuyer(_msgSender());
        a.requireRequest();
        a.requireNothingDue();
        Text.checkRequired(reason, Text.BODY_LIMIT);

        a.course.requested = 0;
        if (state.reviewDays() != 0) _holdOpen(a, block.timestamp + TIME_TO_DISPUTE);

        emit RequestRefused(id, a.deadline(state), reason, _linkInAnnex(a));
    }

    /// @notice The seller makes a link that has not been paid unpayable, for good.
    function withdrawLink(bytes32 linkHash, address arbitrator) external nonReentrant {
        address seller = _msgSender();
        _unspentLink(linkHash, seller, arbitrator).withdrawn = true;

        emit LinkWithdrawn(linkHash, seller, arbitrator);
    }

    function _holdOpen(Agreement storage a, uint256 time) private {
        a.course.disputeUntil = uint32(Math.min(Math.max(a.course.disputeUntil, time), type(uint32).max));
    }

    function _ofSeller(uint256 id) private view returns (Agreement storage a, State state) {
        (a, state) = _agreement(id);
        if (_msgSender() != a.second.account()) revert NotTheSeller(_msgSender());
    }
}
