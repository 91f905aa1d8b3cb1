// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

enum BallotStatus {
    None,
    Draft,
    Open,
    Closed,
    Cancelled
}

enum Method {
    Single,
    Approval,
    Ranked
}

enum Outcome {
    /// The ballot is not Closed.
    None,
    Winner,
    Tie,
    NoQuorum,
    /// Nobody voted, or all who did abstained.
    NoVotes,
    /// No proposal reached the ballot's threshold.
    Undecided,
    /// A ranked ballot with a result, which is counted from `getStoredVotes`.
    Runoff
}

/// @notice Proposals are numbered from 1 in the order given: 2 to 32, distinct and not blank.
struct Wording {
    string title;
    string description;
    string[] proposals;
}

struct Rules {
    Method method;
    /// For approval, the most proposals that one vote may name. Zero for no cap, and for the other methods.
    uint8 maxChoices;
    /// Whether a later vote replaces an earlier one.
    bool changeable;
    /// Unix seconds. Zero leaves closing to the chair.
    uint32 closesAt;
    /// The least weight that must take part, abstentions included.
    uint96 quorum;
    /// Zero, except for a contract that chairs final single-choice votes (see `IBallotChair`):
    /// more than half of the roll's weight. The first proposal to reach it wins at once.
    uint96 threshold;
}

/// @notice The roll is published in pages of 2,048 voters. An entry is 32 bytes: address, then weight.
/// Addresses ascend through the whole roll.
struct Roll {
    /// The number of voters that the chair announced.
    uint24 size;
    /// How many of them are published so far.
    uint24 published;
    /// How many decimals weights are shown with. It has no effect on the count.
    uint8 weightDecimals;
    uint96 totalWeight;
}

struct RollPage {
    /// Leaves are `keccak256(abi.encode(entry, index))`. Neighbours pair up, sorted; an odd one out moves up as it is.
    bytes32 root;
    address lastVoter;
    /// The block of the page's `RollPagePublished` event.
    uint40 publishedBlock;
}

/// @notice A voter's place on the roll.
struct Membership {
    /// The position on the whole roll, from 0.
    uint24 index;
    uint96 weight;
    /// Leads to the root of the voter's page.
    bytes32[] proof;
}

struct SignedVote {
    address voter;
    uint24 index;
    uint96 weight;
    bytes32[] proof;
    uint256 choices;
    /// The chain's time at signing, and never later than the block that counts it.
    uint32 signedAt;
    bytes signature;
}

struct VoteView {
    uint24 index;
    uint96 weight;
    uint32 time;
    uint256 choices;
}

/// @notice Why a vote is not counted. A single vote reverts with the error of the same name.
enum Refusal {
    None,
    NotOnRoll,
    InvalidChoices,
    AlreadyVoted,
    VoteNotLater,
    SignedInFuture,
    InvalidSignature,
    AlreadyDecided
}

struct BallotView {
    uint256 id;
    address chair;
    BallotStatus status;
    Rules rules;
    Roll roll;
    uint24 voteCount;
    /// The weight of all who voted or abstained.
    uint96 turnout;
    /// Abstentions first, then each proposal by its number. For a ranked ballot, first preferences.
    uint96[] tallies;
    Outcome outcome;
    /// The proposal that won, or all that tied.
    uint8[] winners;
    /// A hash of the wording in Draft; from opening on, of wording, rules and roll. Signed votes name it.
    bytes32 seal;
    /// The blocks of the latest `BallotWorded` event, and of the latest event of any kind.
    uint40 wordedBlock;
    uint40 lastBlock;
}

/// @notice What a contract implements to chair a ballot with a threshold.
interface IBallotChair {
    /// @notice Called last in every transaction that counts votes. Reverting refuses them, so such a
    /// ballot is only as fair as its chair's code.
    /// @param decidedFor The proposal that has just reached the threshold, or zero.
    function onVotes(uint256 ballotId, uint8 decidedFor) external;
}

/// @title Public ballots over a published roll
/// @notice There is no owner, upgrade path or protocol fee. Ids count from 1.
/// @dev `choices` holds proposal numbers, one to a byte, from the lowest byte up: 2 is a vote for proposal 2,
/// `0x0103` names 3 and then 1, and zero abstains.
///
/// Each event's `previousBlock` is the block of the same ballot's event before it.
interface IBallots {
    event BallotCreated(uint256 indexed id, address indexed chair);
    /// @notice Follows `BallotCreated`, and comes again with each correction.
    event BallotWorded(uint256 indexed id, Wording wording, uint40 previousBlock);
    event RollPagePublished(uint256 indexed id, uint256 page, bytes entries, uint40 previousBlock);
    event BallotOpened(uint256 indexed id, bytes32 seal, uint40 previousBlock);
    /// @notice A voter's latest `VoteCast` is the one that counts.
    event VoteCast(uint256 indexed id, address indexed voter, uint256 choices, uint96 weight, uint40 previousBlock);
    /// @notice For the sender of a batch. It is not part of the ballot's history, so it links to nothing.
    event VoteSkipped(uint256 indexed id, uint256 position, Refusal refusal);
    /// @notice The chair or a threshold closed the ballot. Closing by time or by full turnout takes no transaction.
    event BallotClosed(uint256 indexed id, uint40 previousBlock);
    event BallotCancelled(uint256 indexed id, uint40 previousBlock);

    error UnknownBallot(uint256 id);
    error NotTheChair(address caller);
    error WrongBallotStatus(BallotStatus status);
    error InvalidProposalCount(uint256 count);
    error DuplicateProposal(uint256 number);
    error InvalidChoiceCap(uint8 maxChoices);
    error InvalidBallotThreshold(uint96 threshold);
    error ClosingTimePassed(uint32 closesAt);
    error QuorumTooHigh(uint96 quorum, uint96 totalWeight);
    error InvalidRollSize(uint256 size);
    error InvalidWeightDecimals(uint8 weightDecimals);
    error UnexpectedRollPage(uint256 page);
    error WrongRollPageLength(uint256 length, uint256 expected);
    error VoterOutOfOrder(address voter);
    error ZeroWeight(address voter);
    error TotalWeightTooHigh(uint256 totalWeight);
    error RollIncomplete(uint24 published, uint24 size);
    error ClosesByItself(uint32 closesAt);
    error VotesAlreadyCast();
    error EmptyBatch();
    error NotOnRoll();
    error InvalidChoices();
    error AlreadyVoted();
    error VoteNotLater();
    error SignedInFuture();
    error InvalidSignature();

    /// @notice Starts a Draft that the caller chairs.
    function newBallot(Wording calldata wording, Rules calldata rules) external returns (uint256 id);

    /// @notice `newBallot`, `publishRollPage` and `open` in one call, for a roll that fits one page.
    function newOpenBallot(
        Wording calldata wording,
        Rules calldata rules,
        uint8 weightDecimals,
        bytes calldata entries
    ) external returns (uint256 id);

    /// @notice Replaces a Draft's wording and rules.
    function amend(uint256 id, Wording calldata wording, Rules calldata rules) external;

    /// @notice Publishes the next page of a Draft's roll. Page 0 starts the roll afresh.
    /// @param size The voters on the whole roll: 1 to 100,000. The same on every page, as is `weightDecimals`.
    function publishRollPage(
        uint256 id,
        uint24 size,
        uint8 weightDecimals,
        uint256 page,
        bytes calldata entries
    ) external;

    /// @notice Starts the voting, and freezes wording, rules and roll for good.
    function open(uint256 id) external;

    /// @notice Ends the voting on a ballot that has no closing time. One that has closes by itself:
    /// at that time, or once everyone has voted if votes are final.
    function close(uint256 id) external;

    /// @notice Ends a ballot with no result, provided nobody has voted.
    function cancel(uint256 id) external;

    function vote(uint256 id, Membership calldata membership, uint256 choices) external;

    /// @notice Counts EIP-712 votes, `Vote(uint256 ballotId,bytes32 seal,address voter,uint256 choices,uint32 signedAt)`.
    /// Those that cannot count are skipped. If that is all of them, it reverts with the first one's reason.
    function voteBySignatures(uint256 id, SignedVote[] calldata votes) external returns (Refusal[] memory refusals);

    function ballotCount() external view returns (uint256);

    function getBallot(uint256 id) external view returns (BallotView memory);

    function getBallots(uint256[] calldata ids) external view returns (BallotView[] memory);

    /// @notice Searches up to `count` ids from `fromId` on. The zero address and `None` match any chair and status.
    function findBallots(
        address chair,
        BallotStatus status,
        uint256 fromId,
        uint256 count
    ) external view returns (uint256[] memory ids);

    function getRollPages(uint256 id) external view returns (RollPage[] memory);

    function hasVoted(uint256 id, uint24 index) external view returns (bool);

    /// @notice The votes of up to `count` places on the roll from `fromIndex` on. Only ranked and
    /// changeable ballots store them.
    function getStoredVotes(uint256 id, uint24 fromIndex, uint24 count) external view returns (VoteView[] memory);
}
