// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Asset} from "./Asset.sol";

enum Status {
    None,
    Open,
    Active,
    Disputed,
    Closed
}

/// @notice Why an agreement closed, named after the call that closed it.
enum Reason {
    None,
    Cancelled,
    Refunded,
    Released,
    Settled,
    Completed,
    Ruled,
    Expired
}

enum Role {
    None,
    First,
    Second,
    Arbitrator
}

/// @notice What the parties agree to. Times are Unix seconds; a time has passed once `block.timestamp` reaches it.
struct Conditions {
    address first;
    address second;
    address arbitrator;
    Asset asset;
    uint96 firstStake;
    uint96 secondStake;
    /// Zero for none: either party can then leave alone until there is a dispute.
    uint32 deadline;
    /// The time from which deposits are refused. Zero for none.
    uint32 payBy;
    /// The least time that the arbitrator gets after a dispute: 1 to 90 days.
    uint8 rulingDays;
    /// The arbitrator's part of the pot at a ruling, in hundredths of a percent: at most 1,000.
    uint16 feeBps;
    /// Whether an undisputed pot goes to the second party at the deadline. Only if they have no stake.
    bool paysSecondAtDeadline;
}

/// @notice A split that one party proposed. `by` is `None` when there is none, or it has lapsed.
struct Offer {
    Role by;
    uint104 toFirst;
    uint104 toSecond;
    uint32 expiry;
}

/// @notice An agreement as it stands.
struct AgreementView {
    uint256 id;
    /// Stakes are what releases have left of them; once Closed, what was left just before closing.
    /// The deadline is the time from which `expire` works: a dispute, a request or a change may have moved it.
    Conditions conditions;
    Status status;
    Reason reason;
    Role creator;
    /// While Open, the party whose stake is in, if any.
    Role depositor;
    /// Whether both stakes were above zero at creation.
    bool twoStakes;
    uint256 pot;
    Offer offer;
    /// Failed payouts that are waiting for the first party, the second party and the arbitrator.
    uint256[3] credits;
    /// Names the agreement as it stands, for `deposit` and the other calls that take it.
    bytes32 digest;
    /// The block of the agreement's latest event, apart from those of `EscrowAnnex`.
    uint40 lastBlock;
}

/// @title Escrow agreements between two parties and an arbitrator
/// @notice The calls that every edition has. There is no owner, upgrade path or protocol fee.
/// Ids count from 1, unless the contract stands beside an earlier one.
/// @dev Assumed of a token:
/// - Balances change only by transfers. Rebasing tokens are not supported.
/// - A transfer moves exactly the amount given. One that takes a fee is refused at deposit.
/// - A transfer that reverts or returns `false` has moved nothing. One that returns nothing has worked.
/// A token that breaks these can harm only the agreements made in that token.
///
/// Each event's `previousBlock` is the block of the same agreement's event before it, of those declared here.
interface IEscrowCalls {
    event AgreementCreated(
        uint256 indexed id,
        address indexed first,
        address indexed second,
        uint96 firstStake,
        uint96 secondStake,
        uint32 deadline,
        string title,
        string terms
    );
    event Deposited(uint256 indexed id, address party, uint256 amount, uint40 previousBlock);
    /// @notice A party took their own stake out of an agreement that stays Open.
    event Refunded(uint256 indexed id, address party, uint256 amount, uint40 previousBlock);
    /// @notice A party paid part of the pot to the other. Releasing all that is left emits `Closed` instead.
    event Released(uint256 indexed id, address by, uint256 amount, uint40 previousBlock);
    event Offered(
        uint256 indexed id,
        address by,
        uint256 toFirst,
        uint256 toSecond,
        uint32 expiry,
        uint40 previousBlock
    );
    event OfferWithdrawn(uint256 indexed id, address by, uint40 previousBlock);
    event Disputed(uint256 indexed id, address by, uint32 deadline, uint40 previousBlock);
    event EvidenceSubmitted(uint256 indexed id, address by, string evidence, uint40 previousBlock);
    event Closed(
        uint256 indexed id,
        address by,
        Reason reason,
        uint256 toFirst,
        uint256 toSecond,
        uint256 fee,
        uint40 previousBlock
    );
    /// @notice A payout failed, and waits for `account` to withdraw it.
    event Credited(uint256 indexed id, address indexed account, uint256 amount, uint40 previousBlock);
    event CreditWithdrawn(
        uint256 indexed id,
        address indexed account,
        address to,
        uint256 amount,
        uint40 previousBlock
    );

    error UnknownAgreement(uint256 id);
    error InvalidAddress(address account);
    error RolesNotDistinct();
    error NotAToken(address token);
    error NoStakes();
    error TimeNotInFuture(uint32 time);
    error PayByAfterDeadline(uint32 payBy, uint32 deadline);
    error InvalidRulingPeriod(uint8 rulingDays);
    error FeeTooHigh(uint16 feeBps);
    error InvalidDeadlinePayout();
    error NotAParticipant(address caller);
    error NotAParty(address account);
    error NotTheArbitrator(address caller);
    error WrongStatus(Status status);
    error NoStakeToPay();
    error AlreadyDeposited();
    error AgreementChanged();
    error PayByPassed(uint32 payBy);
    error DeadlinePassed(uint32 deadline);
    error DeadlineNotPassed(uint32 deadline);
    error NoDeadline();
    error NothingToRefund();
    error StakesLocked(uint32 deadline);
    error InvalidRelease(uint256 amount, uint256 pot);
    error SplitMismatch(uint256 pot);
    error NoOffer();
    error OfferChanged(uint256 toFirst, uint256 toSecond);
    error DisputeNeeded();
    error NoShares();
    error InvalidPanelSize(uint256 size);
    error NoCredit();

    /// @notice Creates an agreement. The caller is the arbitrator or a party.
    /// @param payNow Whether the caller, a party with a stake, deposits it in this call.
    function newAgreement(
        Conditions calldata conditions,
        string calldata title,
        string calldata terms,
        bool payNow
    ) external payable returns (uint256 id);

    /// @notice Pays in the caller's exact stake. The agreement is Active once every stake is in.
    /// @param digest From `getAgreement`, so that a reorg cannot put other conditions or terms under this id.
    function deposit(uint256 id, bytes32 digest) external payable;

    /// @notice While Open, gives the caller their stake back. While Active with no deadline, gives both back and closes.
    function refund(uint256 id) external;

    /// @notice Closes an Open agreement and returns any stake. For either party or the arbitrator.
    function cancel(uint256 id) external;

    /// @notice Pays `amount` of the pot to the other party, out of the caller's own stake first.
    function release(uint256 id, uint256 amount) external;

    /// @notice Proposes a split of the whole pot, in place of any earlier offer by either party.
    /// It lapses at `expiry`, on a dispute, and when the pot changes.
    function offer(uint256 id, uint104 toFirst, uint104 toSecond, uint32 expiry) external;

    function withdrawOffer(uint256 id) external;

    /// @notice Settles on the other party's offer, with no fee, provided it still has these amounts.
    function accept(uint256 id, uint104 toFirst, uint104 toSecond) external;

    /// @notice Asks for a ruling, and moves the deadline if that is needed to leave a full ruling period.
    function dispute(uint256 id) external;

    function submitEvidence(uint256 id, string calldata evidence) external;

    /// @notice The arbitrator gives the pot, less the fee, to one party.
    function complete(uint256 id, address winner) external;

    /// @notice The arbitrator splits the pot, less the fee, in the ratio `firstShare : secondShare`.
    /// The fee and the first party's part round down; the second party gets the rest.
    function rule(uint256 id, uint96 firstShare, uint96 secondShare) external;

    /// @notice Like `rule`, but the fee goes in equal parts to `panel`, 1 to 15 addresses.
    /// What does not divide evenly stays with the parties.
    function ruleAsPanel(uint256 id, uint96 firstShare, uint96 secondShare, address[] calldata panel) external;

    /// @notice After the deadline, anyone carries out the outcome agreed at creation.
    function expire(uint256 id) external;

    /// @notice Sends the caller's failed payouts from this agreement to `to`.
    function withdrawCredit(uint256 id, address to) external;
}

/// @notice The views that every edition has.
interface IEscrowViews {
    function agreementCount() external view returns (uint256);

    function getAgreement(uint256 id) external view returns (AgreementView memory);

    function getAgreements(uint256[] calldata ids) external view returns (AgreementView[] memory);

    function creditOf(uint256 id, address account) external view returns (uint256);

    /// @notice Searches up to `count` ids from `fromId` on.
    /// @param accounts Keeps agreements in which one of these has a role. Empty keeps all.
    /// @param status Keeps agreements with this status. `None` keeps all.
    function findAgreements(
        address[] calldata accounts,
        Status status,
        uint256 fromId,
        uint256 count
    ) external view returns (uint256[] memory ids);
}

// solhint-disable-next-line no-empty-blocks
interface IEscrow is IEscrowCalls, IEscrowViews {}
