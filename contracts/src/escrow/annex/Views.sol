// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Agreement} from "../Agreement.sol";
import {AgreementBook} from "../AgreementBook.sol";
import {AgreementDetails, LinkState, Request} from "../Details.sol";
import {AgreementView, IEscrowViews, Status} from "../IEscrow.sol";
import {State, States} from "../State.sol";

/// @notice Answers questions about agreements.
abstract contract Views is IEscrowViews, AgreementBook {
    /// @notice The first agreement's id is one more than this.
    function idOffset() external view returns (uint256) {
        return ID_OFFSET;
    }

    /// @inheritdoc IEscrowViews
    function agreementCount() external view returns (uint256) {
        return _count;
    }

    /// @inheritdoc IEscrowViews
    function getAgreement(uint256 id) public view returns (AgreementView memory) {
        (Agreement storage a, State state) = _agreement(id);
        return
            AgreementView({
                id: id,
                conditions: a.conditions(),
                status: state.status(),
                reason: state.reason(),
                creator: state.creator(),
                depositor: state.depositor(),
                twoStakes: state.has(States.TWO_STAKES),
                pot: a.pot(),
                offer: a.standingOffer(),
                credits: [a.credits[a.first.account()], a.credits[a.second.account()], a.credits[state.arbitrator()]],
                digest: a.digest(state),
                lastBlock: state.lastBlock()
            });
    }

    /// @inheritdoc IEscrowViews
    function getAgreements(uint256[] calldata ids) external view returns (AgreementView[] memory views) {
        views = new AgreementView[](ids.length);
        for (uint256 i; i < ids.length; ++i) views[i] = getAgreement(ids[i]);
    }

    /// @notice `getAgreements`, with the rest of what is known of each.
    function getDetails(uint256[] calldata ids) external view returns (AgreementDetails[] memory details) {
        details = new AgreementDetails[](ids.length);
        for (uint256 i; i < ids.length; ++i) {
            (Agreement storage a, State state) = _agreement(ids[i]);
            uint96 requested = a.requested();
            details[i] = AgreementDetails({
                agreement: getAgreement(ids[i]),
                reviewDays: state.reviewDays(),
                answer: state.answer(),
                agreedDeadline: state.agreedDeadline(),
                jointDeadline: a.jointDeadline(),
                request: Request(requested, requested == 0 ? 0 : a.course.requestedAt, a.dueAt()),
                change: a.standingChange(),
                payees: [
                    a.payeeOf(state, a.first.account()),
                    a.payeeOf(state, a.second.account()),
                    a.payeeOf(state, state.arbitrator())
                ],
                lastAnnexBlock: a.course.lastAnnexBlock
            });
        }
    }

    /// @inheritdoc IEscrowViews
    function creditOf(uint256 id, address account) external view returns (uint256) {
        (Agreement storage a, ) = _agreement(id);
        return a.credits[account];
    }

    /// @inheritdoc IEscrowViews
    function findAgreements(
        address[] calldata accounts,
        Status status,
        uint256 fromId,
        uint256 count
    ) external view returns (uint256[] memory ids) {
        uint256 end = Math.min(Math.saturatingAdd(fromId, count), ID_OFFSET + _count + 1);
        uint256 start = Math.max(fromId, ID_OFFSET + 1);
        ids = new uint256[](Math.saturatingSub(end, start));

        uint256 found;
        for (uint256 id = start; id < end; ++id) {
            Agreement storage a = _agreements[id];
            if ((status == Status.None || a.state.status() == status) && _involvesAny(a, accounts)) ids[found++] = id;
        }
        return Arrays.splice(ids, 0, found);
    }

    /// @notice Up to `count` of the agreements that `arbitrator` was given by a change, from position `start`.
    /// A search by `findAgreements` that had passed those ids would not know of them. An id stays if it is changed again.
    function appointmentsOf(
        address arbitrator,
        uint256 start,
        uint256 count
    ) external view returns (uint256[] memory ids) {
        uint256[] storage all = _appointments[arbitrator];
        ids = new uint256[](Math.min(count, Math.saturatingSub(all.length, start)));
        for (uint256 i; i < ids.length; ++i) ids[i] = all[start + i];
    }

    function getLink(bytes32 linkHash, address seller, address arbitrator) external view returns (LinkState memory) {
        return _linkState(linkHash, seller, arbitrator);
    }

    function _involvesAny(Agreement storage a, address[] calldata accounts) private view returns (bool) {
        for (uint256 i; i < accounts.length; ++i) {
            if (a.involves(accounts[i])) return true;
        }
        return accounts.length == 0;
    }
}
