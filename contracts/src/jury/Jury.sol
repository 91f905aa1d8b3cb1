// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ERC2771Context} from "@openzeppelin/contracts/metatx/ERC2771Context.sol";
import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {BallotView, IBallotChair, IBallots, Method, Rules} from "../ballots/IBallots.sol";
import {Answer} from "../escrow/Details.sol";
import {AgreementView, Conditions, IEscrow, IEscrowCalls, Status} from "../escrow/IEscrow.sol";
import {Answers} from "../escrow/annex/Answers.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {Verdict} from "./Verdict.sol";

/// @notice What one member has said.
struct Seat {
    /// Whether they are willing to serve. It informs the parties, and binds nobody.
    Answer answer;
    /// Where their fees go. Zero for their own address.
    address payee;
}

/// @title A panel that arbitrates by ballot
/// @notice Name its address as an agreement's arbitrator. Each juror names the second party's share, and the median
/// decides. It never holds money: Escrow pays the fee straight to those who voted. Its members and threshold never change.
contract Jury is IBallotChair, ERC2771Context, NoStrayCalls {
    struct Case {
        uint128 ballotId;
        uint32 lateFrom;
    }

    uint256 private constant MIN_MEMBERS = 3;
    uint256 private constant MAX_MEMBERS = 15;

    IEscrow private immutable ESCROW;
    IBallots private immutable BALLOTS;
    uint8 private immutable THRESHOLD;

    address[] private _members;
    mapping(address member => Seat) private _seats;
    mapping(uint256 agreementId => Case) private _cases;

    /// @notice The agreement that a ballot decides, or zero if it is not this jury's.
    mapping(uint256 ballotId => uint256 agreementId) public agreementOf;

    event CaseOpened(uint256 indexed agreementId, uint256 indexed ballotId);
    event SeatAnswered(address indexed member, bool serves);
    event SeatPayeeNamed(address indexed member, address payee);

    error InvalidJurySize(uint256 size);
    error InvalidThreshold(uint8 threshold, uint256 size);
    error InvalidJuror(address member);
    error NotThisJury(address arbitrator);
    error NotInDispute(uint256 agreementId);
    error CaseAlreadyOpen(uint256 ballotId);
    error TooFewJurors(uint256 jurors, uint8 threshold);
    error NotTheBallots(address caller);
    error NotAJuror(address caller);
    error CaseNotOpen(uint256 agreementId);
    /// @param lateFrom From when `THRESHOLD` votes are enough, whatever the others might say.
    error NoVerdictYet(uint32 lateFrom);

    /// @param members_ In ascending order, which rules out repeats and is the order of a roll.
    /// @param threshold_ The fewest votes that make a verdict: more than half of the members.
    constructor(
        IEscrow escrow,
        IBallots ballots,
        address[] memory members_,
        uint8 threshold_
    ) ERC2771Context(ERC2771Context(address(escrow)).trustedForwarder()) {
        uint256 size = members_.length;
        if (size < MIN_MEMBERS || size > MAX_MEMBERS) revert InvalidJurySize(size);
        if (threshold_ <= size / 2 || threshold_ > size) revert InvalidThreshold(threshold_, size);
        address previous;
        for (uint256 i; i < size; ++i) {
            // Escrow refuses to pay itself, so with it as a member no verdict could be carried out.
            if (members_[i] <= previous || members_[i] == address(escrow)) revert InvalidJuror(members_[i]);
            previous = members_[i];
        }

        ESCROW = escrow;
        BALLOTS = ballots;
        THRESHOLD = threshold_;
        _members = members_;
    }

    /// @notice Opens the ballot on a disputed agreement. Anyone may. It closes at the agreement's deadline.
    /// There is a second one only if the deadline was put off, and the first closed with too few votes.
    function openCase(uint256 agreementId) external returns (uint256 ballotId) {
        Conditions memory agreed = _disputed(agreementId);
        uint256 earlier = _cases[agreementId].ballotId;
        if (earlier != 0 && !_hasFailed(BALLOTS.getBallot(earlier))) revert CaseAlreadyOpen(earlier);
        address[] memory jurors = _jurors(agreed);
        if (jurors.length < THRESHOLD) revert TooFewJurors(jurors.length, THRESHOLD);

        bytes memory roll;
        for (uint256 i; i < jurors.length; ++i) roll = abi.encodePacked(roll, jurors[i], uint96(1));
        Rules memory rules = Rules({
            method: Method.Single,
            maxChoices: 0,
            changeable: false,
            closesAt: agreed.deadline,
            quorum: 0,
            threshold: THRESHOLD
        });
        ballotId = BALLOTS.newOpenBallot(Verdict.wording(agreementId), rules, 0, roll);
        uint256 period = Math.min(uint256(agreed.rulingDays) * 1 days, agreed.deadline - block.timestamp);
        _cases[agreementId] = Case(uint128(ballotId), uint32(block.timestamp + (period * 3) / 4));
        agreementOf[ballotId] = agreementId;

        emit CaseOpened(agreementId, ballotId);
    }

    /// @notice Carries out a verdict within the vote that reaches it, and refuses votes once there is nothing to decide.
    function onVotes(uint256 ballotId, uint8 decidedFor) external {
        // The median decides, not the ballot's own count. The name stays because the first edition's ABI has it.
        decidedFor;
        if (msg.sender != address(BALLOTS)) revert NotTheBallots(msg.sender);
        _ruleIfDecided(agreementOf[ballotId]);
    }

    /// @notice From `lateFrom` on, anyone settles a case on the votes cast, if there are enough of them.
    function settleCase(uint256 agreementId) external {
        if (_cases[agreementId].ballotId == 0) revert CaseNotOpen(agreementId);
        if (!_ruleIfDecided(agreementId)) revert NoVerdictYet(_cases[agreementId].lateFrom);
    }

    /// @notice A juror puts a question to the parties, on the agreement's timeline.
    function ask(uint256 agreementId, string calldata question) external {
        address member = _msgSender();
        _requireAmong(_jurors(ESCROW.getAgreement(agreementId).conditions), member);

        Answers(address(ESCROW)).ask(agreementId, member, question);
    }

    /// @notice Anyone can put anyone on a jury, so each member says whether they serve on it.
    function answerSeat(bool serves) external {
        address member = _msgSender();
        _requireAmong(_members, member);

        _seats[member].answer = serves ? Answer.Accepted : Answer.Declined;

        emit SeatAnswered(member, serves);
    }

    /// @notice Has the caller's fees from now on sent to `payee`, whose credit they become if that fails.
    function nameSeatPayee(address payee) external {
        address member = _msgSender();
        _requireAmong(_members, member);
        // Escrow refuses to pay the first two, which would block every verdict. This contract could not pass a fee on.
        if (payee == address(0) || payee == address(ESCROW) || payee == address(this)) {
            revert IEscrowCalls.InvalidAddress(payee);
        }

        _seats[member].payee = payee;

        emit SeatPayeeNamed(member, payee);
    }

    /// @notice The ballot that decides an agreement, or zero while its case is not open.
    function ballotOf(uint256 agreementId) external view returns (uint256 ballotId) {
        return _cases[agreementId].ballotId;
    }

    /// @notice Three quarters into the ruling period that was left when the case was opened. Zero until then.
    function lateFrom(uint256 agreementId) external view returns (uint32) {
        return _cases[agreementId].lateFrom;
    }

    /// @notice In the order of `members`.
    function seats() external view returns (Seat[] memory all) {
        all = new Seat[](_members.length);
        for (uint256 i; i < all.length; ++i) all[i] = _seats[_members[i]];
    }

    function members() external view returns (address[] memory) {
        return _members;
    }

    function threshold() external view returns (uint8) {
        return THRESHOLD;
    }

    function _ruleIfDecided(uint256 agreementId) private returns (bool decided) {
        Conditions memory agreed = _disputed(agreementId);
        Case memory open = _cases[agreementId];
        BallotView memory ballot = BALLOTS.getBallot(open.ballotId);
        uint256[] memory named = Verdict.amountsNamed(ballot.tallies, agreed);
        if (named.length < THRESHOLD) return false;

        uint256 pot = uint256(agreed.firstStake) + agreed.secondStake;
        uint256 awaited = block.timestamp < open.lateFrom ? ballot.roll.size - ballot.voteCount : 0;
        uint256 toSecond = Verdict.median(named, awaited, 0);
        if (toSecond != Verdict.median(named, awaited, pot)) return false;

        (uint96 firstShare, uint96 secondShare) = Verdict.shares(pot, toSecond);
        ESCROW.ruleAsPanel(agreementId, firstShare, secondShare, _feePayees(open.ballotId, agreed));
        return true;
    }

    /// @dev The conditions of an agreement that this jury can rule on now.
    function _disputed(uint256 agreementId) private view returns (Conditions memory agreed) {
        AgreementView memory agreement = ESCROW.getAgreement(agreementId);
        agreed = agreement.conditions;
        if (agreement.status != Status.Disputed) revert NotInDispute(agreementId);
        if (agreed.arbitrator != address(this)) revert NotThisJury(agreed.arbitrator);
        if (block.timestamp >= agreed.deadline) revert IEscrowCalls.DeadlinePassed(agreed.deadline);
    }

    function _hasFailed(BallotView memory ballot) private view returns (bool) {
        return block.timestamp >= ballot.rules.closesAt && ballot.voteCount - ballot.tallies[0] < THRESHOLD;
    }

    /// @dev `Ballots` keeps who voted and not how, so an abstention earns its part too.
    function _feePayees(uint256 ballotId, Conditions memory agreed) private view returns (address[] memory payees) {
        payees = _jurors(agreed);
        uint256 kept;
        for (uint24 place; place < payees.length; ++place) {
            if (!BALLOTS.hasVoted(ballotId, place)) continue;
            address named = _seats[payees[place]].payee;
            payees[kept++] = named == address(0) ? payees[place] : named;
        }
        return Arrays.splice(payees, 0, kept);
    }

    /// @dev A member who is a party has no vote and no part of the fee.
    function _jurors(Conditions memory agreed) private view returns (address[] memory jurors) {
        jurors = _members;
        uint256 kept;
        for (uint256 i; i < jurors.length; ++i) {
            if (jurors[i] != agreed.first && jurors[i] != agreed.second) jurors[kept++] = jurors[i];
        }
        return Arrays.splice(jurors, 0, kept);
    }

    function _requireAmong(address[] memory accounts, address caller) private pure {
        for (uint256 i; i < accounts.length; ++i) {
            if (accounts[i] == caller) return;
        }
        revert NotAJuror(caller);
    }
}
