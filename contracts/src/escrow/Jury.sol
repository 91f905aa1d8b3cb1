// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {IBallotChair, IBallots, Method, Rules, Wording} from "../ballots/IBallots.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {AgreementView, Conditions, IEscrow, Status} from "./IEscrow.sol";

/// @title A panel that arbitrates by ballot
/// @notice Name its address as an agreement's arbitrator. It never holds money: Escrow pays the jurors' fee
/// straight to them. Its members and threshold never change.
contract Jury is IBallotChair, NoStrayCalls {
    uint256 private constant MIN_MEMBERS = 3;
    uint256 private constant MAX_MEMBERS = 15;

    // The proposals of a case's ballot. The third is "stakes back".
    uint8 private constant FOR_FIRST = 1;
    uint8 private constant FOR_SECOND = 2;

    IEscrow private immutable ESCROW;
    IBallots private immutable BALLOTS;
    uint8 private immutable THRESHOLD;

    address[] private _members;

    /// @notice The ballot that decides an agreement, or zero while its case is not open.
    mapping(uint256 agreementId => uint256 ballotId) public ballotOf;
    /// @notice The agreement that a ballot decides, or zero if it is not this jury's.
    mapping(uint256 ballotId => uint256 agreementId) public agreementOf;

    event CaseOpened(uint256 indexed agreementId, uint256 indexed ballotId);

    error InvalidJurySize(uint256 size);
    error InvalidThreshold(uint8 threshold, uint256 size);
    error InvalidJuror(address member);
    error NotThisJury(address arbitrator);
    error NotInDispute(uint256 agreementId);
    error CaseAlreadyOpen(uint256 ballotId);
    error TooFewJurors(uint256 jurors, uint8 threshold);
    error NotTheBallots(address caller);

    /// @param members_ In ascending order, which rules out repeats and is the order of a roll.
    /// @param threshold_ The votes that make a verdict: more than half of the members.
    constructor(IEscrow escrow, IBallots ballots, address[] memory members_, uint8 threshold_) {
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

    /// @notice Opens the one ballot on a disputed agreement. Anyone may. It closes at the agreement's deadline.
    function openCase(uint256 agreementId) external returns (uint256 ballotId) {
        Conditions memory agreed = _disputed(agreementId);
        if (agreed.arbitrator != address(this)) revert NotThisJury(agreed.arbitrator);
        if (block.timestamp >= agreed.deadline) revert IEscrow.DeadlinePassed(agreed.deadline);
        if (ballotOf[agreementId] != 0) revert CaseAlreadyOpen(ballotOf[agreementId]);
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
        ballotId = BALLOTS.newOpenBallot(_wording(agreementId), rules, 0, roll);
        ballotOf[agreementId] = ballotId;
        agreementOf[ballotId] = agreementId;

        emit CaseOpened(agreementId, ballotId);
    }

    /// @notice Carries out a verdict within the vote that reaches it, and refuses votes once the parties have settled.
    function onVotes(uint256 ballotId, uint8 decidedFor) external {
        if (msg.sender != address(BALLOTS)) revert NotTheBallots(msg.sender);
        uint256 agreementId = agreementOf[ballotId];
        Conditions memory agreed = _disputed(agreementId);
        if (decidedFor == 0) return;

        (uint96 firstShare, uint96 secondShare) = (agreed.firstStake, agreed.secondStake);
        if (decidedFor == FOR_FIRST) (firstShare, secondShare) = (1, 0);
        if (decidedFor == FOR_SECOND) (firstShare, secondShare) = (0, 1);

        ESCROW.ruleAsPanel(agreementId, firstShare, secondShare, _jurors(agreed));
    }

    function members() external view returns (address[] memory) {
        return _members;
    }

    function threshold() external view returns (uint8) {
        return THRESHOLD;
    }

    function _disputed(uint256 agreementId) private view returns (Conditions memory) {
        AgreementView memory agreement = ESCROW.getAgreement(agreementId);
        if (agreement.status != Status.Disputed) revert NotInDispute(agreementId);
        return agreement.conditions;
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

    function _wording(uint256 agreementId) private pure returns (Wording memory wording) {
        wording.title = string.concat("Verdict on agreement ", Strings.toString(agreementId));
        wording.proposals = new string[](3);
        wording.proposals[0] = "For the first party";
        wording.proposals[1] = "For the second party";
        wording.proposals[2] = "Stakes back";
    }
}
