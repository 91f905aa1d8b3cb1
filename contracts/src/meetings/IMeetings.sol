// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Membership, Roll, RollPage} from "../ballots/IBallots.sol";

enum MeetingStatus {
    None,
    /// Being written, or frozen and waiting for its opening time.
    Draft,
    Open,
    Closed,
    /// Its chair has declared the result.
    Counted,
    Cancelled
}

/// @notice How a member's paper was cast. A paper never gives way to one from earlier in this list.
enum Way {
    None,
    ByProxy,
    /// The chair entered it for a member who voted on paper.
    Entered,
    Own
}

/// @notice Why a signed paper is left out. A paper on its own reverts with the error of the same name.
enum PaperRefusal {
    None,
    NotAMember,
    PaperTooLong,
    PaperStands,
    VoteNotLater,
    SignedInFuture,
    PaperNotSigned,
    NotTheProxy
}

/// @notice What the contract holds a meeting to. The questions and the quorum are in the agenda, for its readers.
struct MeetingRules {
    /// Unix seconds. Zero opens the voting as soon as the chair does.
    uint32 opensAt;
    /// Zero leaves closing to the chair.
    uint32 closesAt;
    /// In bytes.
    uint16 longestPaper;
    /// Whether a later paper replaces an earlier one that was cast the same way.
    bool changeable;
    bool mayAddVoters;
    bool mayExtend;
    bool mayEnterPapers;
    /// How many members one account may act for, up to 1,000. Zero allows no proxies.
    uint16 proxyCap;
}

/// @dev Packed, since its words are a quarter of what a paper costs.
struct SignedPaper {
    /// As on the roll: the member's address, then their weight.
    bytes32 member;
    /// From the highest bit down: whether the signer is the member's proxy (1 bit), the place on the roll (24), and the
    /// chain's time at signing (32), which is never later than the block that takes the paper.
    uint64 stamp;
    /// It may stop at a node that an earlier proof of the same transaction gave as a sibling.
    bytes32[] proof;
    bytes answers;
    bytes signature;
}

/// @notice Someone on the published roll, and the proof of it.
struct Listing {
    address voter;
    uint96 weight;
    bytes32[] proof;
}

struct MeetingView {
    uint256 id;
    address chair;
    MeetingStatus status;
    /// Whether the chair has opened it, or set it to open. Nothing that `seal` covers can change then.
    bool frozen;
    /// `closesAt` is as last extended, or the time at which the chair closed it.
    MeetingRules rules;
    /// As published. Those who were added follow it, from the index `roll.size`.
    Roll roll;
    uint24 addedCount;
    uint96 addedWeight;
    /// The members who have a paper, and their weight.
    uint24 voterCount;
    uint96 turnout;
    /// In Draft, a hash of the title and the agenda. Once frozen, it also covers the id, chair, rules and roll.
    bytes32 seal;
    /// See `Journal`.
    uint24 entryCount;
    bytes24 journalHash;
    uint40 wordedBlock;
    /// The block of the journal's last entry, or zero.
    uint40 lastBlock;
    /// The block in which the chair closed it, or zero.
    uint40 closedBlock;
    /// As declared.
    bytes result;
}

struct MemberView {
    Way way;
    /// When the paper was signed or sent. It is kept only where papers can be changed.
    uint32 time;
    address proxy;
    /// How often their proxy has changed. A signature for the next change names it, and so serves once at most.
    uint64 proxyChanges;
}

/// @notice Meetings: one paper of several questions, with one roll. The contract decides whose paper stands, and reads
/// none. Papers live in events, and state holds their number and a running hash, so a reader knows when it has them all.
interface IMeetings {
    event MeetingCreated(uint256 indexed id, address indexed chair);
    event MeetingWorded(uint256 indexed id, string title, string agenda, MeetingRules rules);
    event MeetingRollPublished(uint256 indexed id, uint256 page, bytes entries);
    event MeetingFrozen(uint256 indexed id, bytes32 seal);
    event MeetingClosed(uint256 indexed id);
    event MeetingCancelled(uint256 indexed id);
    event ResultDeclared(uint256 indexed id, bytes result);
    event PaperSkipped(uint256 indexed id, uint256 position, PaperRefusal refusal);
    /// @notice Papers, proxies, added voters and extensions, as `Journals.entry` packs them.
    /// @param previousBlock That of the meeting's last such event, or zero.
    event Journaled(uint256 indexed id, bytes entries, uint40 previousBlock);

    error UnknownMeeting(uint256 id);
    error NotMeetingChair(address caller);
    error WrongMeetingStatus(MeetingStatus status);
    error MeetingIsFrozen();
    error InvalidVotingPeriod(uint32 opensAt, uint32 closesAt);
    error InvalidProxyCap(uint16 cap);
    error NotInTheRules();
    error MeetingClosesByItself(uint32 closesAt);
    error PapersAlreadyCast();
    error AlreadyAMember(address voter);
    error NotAnExtension(uint32 closesAt);
    error InvalidResult();
    error NotAMember();
    error PaperTooLong();
    error PaperStands();
    error PaperNotSigned();
    error NotTheProxy();
    error InvalidProxy(address holder);
    error ProxyCapReached(address holder);
    error ProxyDeclined(address holder);
    error ProxyNotSigned();
    error ProxyHasVoted();

    /// @notice Starts a Draft, with the caller as its chair.
    /// @param agenda The questions, up to 49,152 bytes. docs/formats.md says how they are written.
    function newMeeting(
        string calldata title,
        string calldata agenda,
        MeetingRules calldata rules
    ) external returns (uint256 id);

    /// @notice `newMeeting`, `publishRollPage` and `open` at once, for a roll of one page.
    function newOpenMeeting(
        string calldata title,
        string calldata agenda,
        MeetingRules calldata rules,
        uint8 weightDecimals,
        bytes calldata entries
    ) external returns (uint256 id);

    function amend(uint256 id, string calldata title, string calldata agenda, MeetingRules calldata rules) external;

    /// @notice As in `IBallots`. Page 0 starts the roll again.
    function publishRollPage(
        uint256 id,
        uint24 size,
        uint8 weightDecimals,
        uint256 page,
        bytes calldata entries
    ) external;

    /// @notice Freezes the agenda, the rules and the roll. The voting starts now, or at `opensAt`.
    function open(uint256 id) external;

    /// @notice For a meeting with no closing time, or one in which every paper is in and none could give way.
    function close(uint256 id) external;

    /// @notice Before the close, and only while no member has a paper.
    function cancel(uint256 id) external;

    /// @notice Records the result, once. Every reader who has the papers checks it.
    /// @param journalHash What the count was made from, so that a reorg cannot put other papers under it.
    function declare(uint256 id, bytes24 journalHash, bytes calldata result) external;

    /// @notice The neighbours show that the voter is not on the roll already.
    /// @param gap How many on the published roll have a lower address.
    /// @param below At `gap - 1`, unless the gap is at the start.
    /// @param above At `gap`, unless the gap is at the end.
    function addVoter(
        uint256 id,
        address voter,
        uint96 weight,
        uint24 gap,
        Listing calldata below,
        Listing calldata above
    ) external;

    function extend(uint256 id, uint32 closesAt) external;

    /// @notice Appoints the caller's proxy, or with zero revokes it. Someone who was added needs no `proof`.
    function nameProxy(uint256 id, Membership calldata membership, address holder) external;

    /// @notice Ends the caller's appointment as a member's proxy, which that member cannot then make again. So nobody
    /// can use up the places of a proxy whom others rely on. It is refused once the proxy has voted for them, since a
    /// proxy could otherwise take papers back just before the close, and break the quorum.
    function declineProxy(uint256 id, address member, Membership calldata membership) external;

    /// @notice `nameProxy`, for a member who signed an `Appointment`. Anyone may send it.
    function nameProxyBySignature(
        uint256 id,
        address member,
        Membership calldata membership,
        address holder,
        bytes calldata signature
    ) external;

    /// @notice `declineProxy`, for a member's proxy who signed a `Resignation`. Anyone may send it.
    function declineProxyBySignature(
        uint256 id,
        address member,
        Membership calldata membership,
        bytes calldata signature
    ) external;

    /// @notice Casts the caller's own paper.
    function vote(uint256 id, Membership calldata membership, bytes calldata answers) external;

    /// @notice Casts a paper as the member's proxy, or enters one as the chair.
    function voteFor(
        uint256 id,
        Way way,
        address member,
        Membership calldata membership,
        bytes calldata answers
    ) external;

    /// @notice Anyone may send it. A paper that cannot stand is skipped, and a batch reverts only if none can.
    function voteBySignatures(uint256 id, SignedPaper[] calldata papers) external;

    function meetingCount() external view returns (uint256);

    function getMeeting(uint256 id) external view returns (MeetingView memory);

    function getMeetings(uint256[] calldata ids) external view returns (MeetingView[] memory);

    /// @notice Searches `count` ids from `fromId`. A chair of zero and a status of `None` match all.
    function findMeetings(
        address chair,
        MeetingStatus status,
        uint256 fromId,
        uint256 count
    ) external view returns (uint256[] memory ids);

    function getRollPages(uint256 id) external view returns (RollPage[] memory);

    /// @notice The place of someone whom the chair added. Anyone else has a weight of zero.
    function getAdded(uint256 id, address voter) external view returns (uint24 index, uint96 weight);

    function getMember(uint256 id, address member, uint24 index) external view returns (MemberView memory);

    /// @notice The members whose proxy `holder` is.
    function getPrincipals(uint256 id, address holder) external view returns (address[] memory);
}
