// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {IBallots, Membership} from "../ballots/IBallots.sol";
import {VoterSignature} from "../ballots/VoterSignature.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {Chairing} from "./Chairing.sol";
import {IMeetings, MeetingStatus, PaperRefusal, SignedPaper, Way} from "./IMeetings.sol";
import {EntryKind, Journals} from "./Journal.sol";
import {Meeting, Proxy} from "./Meeting.sol";
import {Papers} from "./Papers.sol";
import {Proxies} from "./Proxies.sol";
import {Register} from "./Register.sol";

/// @notice Takes papers. `IMeetings` has the documentation.
/// @dev Needs no re-entry guard: wallets are only read.
contract Meetings is Chairing, Proxies, NoStrayCalls {
    using Papers for Meeting;
    using Register for Meeting;

    bytes32 private constant PAPER_TYPEHASH = keccak256(
        "Paper(uint256 meetingId,bytes32 seal,address member,address signer,bytes answers,uint32 signedAt)"
    );

    constructor() EIP712("Guildhall Meetings", "1") {}

    /// @inheritdoc IMeetings
    function vote(uint256 id, Membership calldata membership, bytes calldata answers) external {
        _cast(id, _meeting(id), Way.Own, msg.sender, membership, answers);
    }

    /// @inheritdoc IMeetings
    function voteFor(
        uint256 id,
        Way way,
        address member,
        Membership calldata membership,
        bytes calldata answers
    ) external {
        Meeting storage m = _meeting(id);
        if (way == Way.Entered) {
            if (msg.sender != m.chair) revert NotMeetingChair(msg.sender);
            if (!m.mayEnterPapers) revert NotInTheRules();
        } else if (way != Way.ByProxy || msg.sender != m.proxies[member].holder) {
            revert NotTheProxy();
        }

        _cast(id, m, way, member, membership, answers);
    }

    /// @inheritdoc IMeetings
    function voteBySignatures(uint256 id, SignedPaper[] calldata papers) external {
        Meeting storage m = _meeting(id);
        _requireStatus(m, MeetingStatus.Open);
        if (papers.length == 0) revert IBallots.EmptyBatch();

        (bytes32 domain, bytes32 seal) = (_domainSeparatorV4(), m.seal);
        bytes[] memory entries = new bytes[](papers.length);
        PaperRefusal first;
        uint256 skipped;
        for (uint256 i; i < papers.length; ++i) {
            PaperRefusal refusal;
            (refusal, entries[i]) = _takeSigned(id, m, domain, seal, papers[i]);
            if (refusal == PaperRefusal.None) continue;

            if (skipped++ == 0) first = refusal;
            emit PaperSkipped(id, i, refusal);
        }
        if (skipped == papers.length) _revertFor(first);

        _record(id, m, Bytes.concat(entries), papers.length - skipped);
    }

    function _cast(
        uint256 id,
        Meeting storage m,
        Way way,
        address member,
        Membership calldata membership,
        bytes calldata answers
    ) private {
        _requireStatus(m, MeetingStatus.Open);
        (uint24 index, uint96 weight) = (membership.index, membership.weight);
        if (!m.has(member, index, weight, membership.proof)) revert NotAMember();

        PaperRefusal refusal = m.take(index, weight, way, answers.length, _now());
        if (refusal != PaperRefusal.None) _revertFor(refusal);

        _record(id, m, Journals.entry(EntryKind(uint8(way)), member, weight, answers), 1);
    }

    function _takeSigned(
        uint256 id,
        Meeting storage m,
        bytes32 domain,
        bytes32 seal,
        SignedPaper calldata paper
    ) private returns (PaperRefusal refusal, bytes memory entry) {
        (bytes32 listed, uint64 stamp) = (paper.member, paper.stamp);
        (uint24 index, uint32 signedAt) = (uint24(stamp >> 32), uint32(stamp));
        // First, since later papers may lean on this one's proof, whatever else is wrong with it.
        if (!m.hasInBatch(listed, index, paper.proof)) return (PaperRefusal.NotAMember, entry);
        if (signedAt > block.timestamp) return (PaperRefusal.SignedInFuture, entry);

        (address member, uint96 weight) = (address(bytes20(listed)), uint96(uint256(listed)));
        (Way way, address signer) = (Way.Own, member);
        if (stamp >> 56 != 0) {
            Proxy memory proxy = m.proxies[member];
            // A paper that was withdrawn with one appointment must not come back under the next.
            if (proxy.holder == address(0) || signedAt < proxy.namedAt) return (PaperRefusal.NotTheProxy, entry);
            (way, signer) = (Way.ByProxy, proxy.holder);
        }
        bytes calldata answers = paper.answers;
        bytes32 hash = keccak256(abi.encode(PAPER_TYPEHASH, id, seal, member, signer, keccak256(answers), signedAt));
        if (!VoterSignature.isBy(signer, MessageHashUtils.toTypedDataHash(domain, hash), paper.signature)) {
            return (PaperRefusal.PaperNotSigned, entry);
        }

        refusal = m.take(index, weight, way, answers.length, signedAt);
        if (refusal == PaperRefusal.None) entry = Journals.entry(EntryKind(uint8(way)), member, weight, answers);
    }

    function _revertFor(PaperRefusal refusal) private pure {
        if (refusal == PaperRefusal.NotAMember) revert NotAMember();
        if (refusal == PaperRefusal.PaperTooLong) revert PaperTooLong();
        if (refusal == PaperRefusal.PaperStands) revert PaperStands();
        if (refusal == PaperRefusal.VoteNotLater) revert IBallots.VoteNotLater();
        if (refusal == PaperRefusal.SignedInFuture) revert IBallots.SignedInFuture();
        if (refusal == PaperRefusal.NotTheProxy) revert NotTheProxy();
        revert PaperNotSigned();
    }
}
