// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ERC2771Context} from "@openzeppelin/contracts/metatx/ERC2771Context.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {Agreement} from "./Agreement.sol";
import {LinkState} from "./Details.sol";
import {IEscrowCalls} from "./IEscrow.sol";
import {Stage, State} from "./State.sol";

/// @notice All that Escrow stores. It and `EscrowAnnex` both start from this, so they agree on the layout.
abstract contract AgreementBook is ChainBlock, ERC2771Context, ReentrancyGuardTransient {
    /// @dev Ids count on from here, so that those of an earlier contract on the same site keep their meaning.
    uint256 internal immutable ID_OFFSET;

    uint256 internal _count;
    mapping(uint256 id => Agreement) internal _agreements;
    mapping(address arbitrator => uint256[] ids) internal _appointments;
    mapping(bytes32 key => LinkState) private _links;

    error LinkAlreadyPaid(uint256 agreementId);
    error LinkWasWithdrawn();

    constructor(uint64 idOffset_, address forwarder) ERC2771Context(forwarder) {
        ID_OFFSET = idOffset_;
    }

    /// @dev Notes that the agreement has an event in this block, and returns the block of the one before.
    function _link(Agreement storage a) internal returns (uint40 previousBlock) {
        State state = a.state;
        a.state = state.withLastBlock(_chainBlock());
        return state.lastBlock();
    }

    /// @dev The same for the annex's events, which have a chain of their own: a program that knows only the first
    /// edition's events would stop at one of these, and never get back to the title and the terms.
    function _linkInAnnex(Agreement storage a) internal returns (uint40 previousBlock) {
        previousBlock = a.course.lastAnnexBlock;
        a.course.lastAnnexBlock = _chainBlock();
    }

    /// @dev `_link` and a new stage, in one write.
    /// @param state Nothing else may have changed the agreement's since it was read.
    function _advance(Agreement storage a, State state, Stage next) internal returns (uint40 previousBlock) {
        a.state = state.withStage(next).withLastBlock(_chainBlock());
        return state.lastBlock();
    }

    /// @dev `state` is as it is before the call changes anything.
    function _agreement(uint256 id) internal view returns (Agreement storage a, State state) {
        a = _agreements[id];
        state = a.state;
        if (state.stage() == Stage.None) revert IEscrowCalls.UnknownAgreement(id);
    }

    /// @dev Filed with its seller and its arbitrator, so that either can act on a link without publishing it,
    /// and nobody else can.
    function _linkState(
        bytes32 linkHash,
        address seller,
        address arbitrator
    ) internal view returns (LinkState storage) {
        return _links[keccak256(abi.encode(linkHash, seller, arbitrator))];
    }

    function _unspentLink(
        bytes32 linkHash,
        address seller,
        address arbitrator
    ) internal view returns (LinkState storage state) {
        state = _linkState(linkHash, seller, arbitrator);
        if (state.agreementId != 0) revert LinkAlreadyPaid(state.agreementId);
        if (state.withdrawn) revert LinkWasWithdrawn();
    }
}
