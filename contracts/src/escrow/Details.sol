// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {AgreementView, Role} from "./IEscrow.sol";

/// @notice What an arbitrator has said about taking the role. It informs the parties, and binds nobody.
enum Answer {
    None,
    Accepted,
    Declined
}

/// @notice The second party's request to be paid. `amount` is zero when there is none.
struct Request {
    /// What is still unpaid of it.
    uint96 amount;
    uint32 madeAt;
    /// From when anyone can pay it out. Zero with no review period.
    uint32 dueAt;
}

/// @notice What one party proposed to change. `by` is `None` when there is no proposal, or it has lapsed.
struct Change {
    Role by;
    /// Zero keeps the deadline.
    uint32 deadline;
    /// Zero keeps the arbitrator.
    address arbitrator;
    uint32 expiry;
}

/// @notice What has become of a pay link.
struct LinkState {
    /// The agreement that paying it made, or zero.
    uint128 agreementId;
    bool withdrawn;
    Answer answer;
}

/// @notice An agreement with all that `AgreementView`, whose shape is fixed, has no place for.
struct AgreementDetails {
    AgreementView agreement;
    uint8 reviewDays;
    Answer answer;
    /// The deadline before a request or a refusal holds it open. Requests must come before it.
    uint32 agreedDeadline;
    /// The deadline that a dispute would go back to, if the second party has extended it alone. Otherwise zero.
    uint32 jointDeadline;
    Request request;
    Change change;
    /// Where the payouts of the first party, the second party and the arbitrator go.
    address[3] payees;
    /// The block of the latest event of `EscrowAnnex`, or zero. Those link only to each other, and leave `lastBlock` alone.
    uint40 lastAnnexBlock;
}
