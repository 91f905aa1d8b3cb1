// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Membership} from "../ballots/IBallots.sol";
import {VoterSignature} from "../ballots/VoterSignature.sol";
import {IMeetings, Way} from "./IMeetings.sol";
import {EntryKind, Journals} from "./Journal.sol";
import {Meeting, Proxy} from "./Meeting.sol";
import {MeetingBook} from "./MeetingBook.sol";
import {Papers} from "./Papers.sol";
import {Register} from "./Register.sol";

/// @notice Appoints, revokes and declines proxies, at a call from the person or on their signature.
abstract contract Proxies is MeetingBook, EIP712 {
    using EnumerableSet for EnumerableSet.AddressSet;
    using Papers for Meeting;
    using Register for Meeting;

    bytes32 private constant APPOINTMENT_TYPEHASH = keccak256(
        "Appointment(uint256 meetingId,bytes32 seal,address member,address holder,uint64 changes)"
    );
    bytes32 private constant RESIGNATION_TYPEHASH = keccak256(
        "Resignation(uint256 meetingId,bytes32 seal,address member,address holder,uint64 changes)"
    );

    /// @inheritdoc IMeetings
    function nameProxy(uint256 id, Membership calldata membership, address holder) external {
        _name(id, _underWay(id), msg.sender, membership, holder);
    }

    /// @inheritdoc IMeetings
    function declineProxy(uint256 id, address member, Membership calldata membership) external {
        Meeting storage m = _underWay(id);
        if (msg.sender != m.proxies[member].holder) revert NotTheProxy();

        _decline(id, m, member, membership, msg.sender);
    }

    /// @inheritdoc IMeetings
    function nameProxyBySignature(
        uint256 id,
        address member,
        Membership calldata membership,
        address holder,
        bytes calldata signature
    ) external {
        Meeting storage m = _underWay(id);
        // Any bad signature passes for the zero address, but that is never a member.
        bytes32 digest = _digest(APPOINTMENT_TYPEHASH, id, m, member, holder);
        if (!VoterSignature.isBy(member, digest, signature)) revert ProxyNotSigned();

        _name(id, m, member, membership, holder);
    }

    /// @inheritdoc IMeetings
    function declineProxyBySignature(
        uint256 id,
        address member,
        Membership calldata membership,
        bytes calldata signature
    ) external {
        Meeting storage m = _underWay(id);
        address holder = m.proxies[member].holder;
        if (holder == address(0)) revert NotTheProxy();
        bytes32 digest = _digest(RESIGNATION_TYPEHASH, id, m, member, holder);
        if (!VoterSignature.isBy(holder, digest, signature)) revert ProxyNotSigned();

        _decline(id, m, member, membership, holder);
    }

    function _name(
        uint256 id,
        Meeting storage m,
        address member,
        Membership calldata membership,
        address holder
    ) private {
        if (m.proxyCap == 0) revert NotInTheRules();
        if (holder == m.proxies[member].holder || holder == member) revert InvalidProxy(holder);
        if (m.declined[holder][member]) revert ProxyDeclined(holder);
        if (m.principals[holder].length() == m.proxyCap) revert ProxyCapReached(holder);

        _setProxy(m, member, membership, holder);

        _record(id, m, Journals.entry(EntryKind.ProxyNamed, member, uint160(holder)), 1);
    }

    function _decline(
        uint256 id,
        Meeting storage m,
        address member,
        Membership calldata membership,
        address holder
    ) private {
        // `_setProxy` proves the index.
        if (m.wayOf(membership.index) == Way.ByProxy) revert ProxyHasVoted();

        m.declined[holder][member] = true;
        _setProxy(m, member, membership, address(0));

        _record(id, m, Journals.entry(EntryKind.ProxyDeclined, member, uint160(holder)), 1);
    }

    function _setProxy(Meeting storage m, address member, Membership calldata membership, address holder) private {
        if (!m.has(member, membership.index, membership.weight, membership.proof)) revert NotAMember();

        Proxy memory earlier = m.proxies[member];
        m.principals[earlier.holder].remove(member);
        if (holder != address(0)) m.principals[holder].add(member);
        m.proxies[member] = Proxy(holder, _now(), earlier.changes + 1);
        m.withdrawIfByProxy(membership.index, membership.weight);
    }

    function _now() internal view returns (uint32) {
        return SafeCast.toUint32(block.timestamp);
    }

    function _underWay(uint256 id) private view returns (Meeting storage m) {
        m = _meeting(id);
        _requireUnderWay(m);
    }

    function _digest(
        bytes32 typehash,
        uint256 id,
        Meeting storage m,
        address member,
        address holder
    ) private view returns (bytes32) {
        return _hashTypedDataV4(keccak256(abi.encode(typehash, id, m.seal, member, holder, m.proxies[member].changes)));
    }
}
