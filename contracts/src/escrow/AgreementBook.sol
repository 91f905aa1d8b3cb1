// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {Agreement, Stage} from "./Agreement.sol";
import {AgreementView, Conditions, IEscrow, Status} from "./IEscrow.sol";

/// @notice Holds every agreement and answers questions about them.
abstract contract AgreementBook is IEscrow, ChainBlock {
    /// @inheritdoc IEscrow
    uint256 public agreementCount;

    mapping(uint256 id => Agreement) private _agreements;

    /// @inheritdoc IEscrow
    function getAgreement(uint256 id) public view returns (AgreementView memory) {
        Agreement storage a = _agreement(id);
        return
            AgreementView({
                id: id,
                conditions: a.conditions(),
                status: a.status(),
                reason: a.reason(),
                creator: a.creator,
                depositor: a.depositor(),
                twoStakes: a.twoStakes(),
                pot: a.pot(),
                offer: a.standingOffer(),
                credits: [a.credits[a.first], a.credits[a.second], a.credits[a.arbitrator]],
                digest: a.digest(),
                lastBlock: a.lastBlock
            });
    }

    /// @inheritdoc IEscrow
    function getAgreements(uint256[] calldata ids) external view returns (AgreementView[] memory views) {
        views = new AgreementView[](ids.length);
        for (uint256 i; i < ids.length; ++i) views[i] = getAgreement(ids[i]);
    }

    /// @inheritdoc IEscrow
    function creditOf(uint256 id, address account) external view returns (uint256) {
        return _agreement(id).credits[account];
    }

    /// @inheritdoc IEscrow
    function findAgreements(
        address[] calldata accounts,
        Status status,
        uint256 fromId,
        uint256 count
    ) external view returns (uint256[] memory ids) {
        uint256 end = Math.min(Math.saturatingAdd(fromId, count), agreementCount + 1);
        uint256 start = Math.max(fromId, 1);
        ids = new uint256[](Math.saturatingSub(end, start));

        uint256 found;
        for (uint256 id = start; id < end; ++id) {
            Agreement storage a = _agreements[id];
            if ((status == Status.None || a.status() == status) && _involvesAny(a, accounts)) ids[found++] = id;
        }
        return Arrays.splice(ids, 0, found);
    }

    function _create(Conditions memory conditions) internal returns (uint256 id, Agreement storage a) {
        id = ++agreementCount;
        a = _agreements[id];
        a.create(conditions, _chainBlock());
    }

    /// @dev Notes that the agreement has an event in this block, and returns the block of the one before.
    function _link(Agreement storage a) internal returns (uint40 previousBlock) {
        uint40 thisBlock = _chainBlock();
        previousBlock = a.lastBlock;
        a.lastBlock = thisBlock;
    }

    function _agreement(uint256 id) internal view returns (Agreement storage a) {
        a = _agreements[id];
        if (a.stage == Stage.None) revert UnknownAgreement(id);
    }

    function _involvesAny(Agreement storage a, address[] calldata accounts) private view returns (bool) {
        for (uint256 i; i < accounts.length; ++i) {
            if (a.involves(accounts[i])) return true;
        }
        return accounts.length == 0;
    }
}
