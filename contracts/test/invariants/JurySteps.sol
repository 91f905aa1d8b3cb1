// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IBallots} from "../../src/ballots/IBallots.sol";
import {AgreementView, Conditions, Status} from "../../src/escrow/IEscrow.sol";
import {Jury} from "../../src/jury/Jury.sol";
import {EscrowMoves} from "./EscrowMoves.sol";
import {RollProofs} from "./RollProofs.sol";

/// @notice A jury's votes, and its verdicts held against a count of their own.
abstract contract JurySteps is EscrowMoves {
    struct Case {
        uint256 lateFrom;
        bool[3] voted;
        /// The proposals voted for, without abstentions.
        uint256[] choices;
        uint256 votes;
    }

    /// @dev The shares of a pot near 2^97 lose a bit, and each amount is rounded.
    uint256 private constant ROUNDING = 4;

    mapping(uint256 ballotId => Case) private _cases;

    function judge(uint256 seed) external step(seed) {
        AgreementView memory a = _pick();
        for (uint256 i; i < 3 && a.conditions.arbitrator != _jury; ++i) a = _pick();
        if (a.conditions.arbitrator != _jury) return;
        a = _fund(a);
        if (a.status == Status.Active) a = _dispute(a);
        _deliberate(a);

        if (_oneIn(20)) _nameSeatPayee(_people[FIRST_JUROR + _below(2)]);
    }

    function _deliberate(AgreementView memory a) internal {
        Jury jury = Jury(payable(_jury));
        if (jury.ballotOf(a.id) == 0 || _oneIn(5)) _openCase(a);
        uint256 ballotId = jury.ballotOf(a.id);
        if (ballotId == 0) return;

        uint256 absent = _below(5);
        uint256 leaning = _oneIn(3) ? 0 : 1 + _below(6);
        // Those who do not vote by chance either all agree or all differ.
        uint256 spread = _below(2);
        for (uint256 i; i < _juryRoll.length; ++i) {
            if (i == absent || (_cases[ballotId].voted[i] && !_oneIn(10))) continue;
            if (_vote(a, ballotId, i, leaning == 0 ? _below(7) : 1 + ((leaning + i * spread) % 6))) return;
        }

        if (_oneIn(4)) return;
        _skipTo(_cases[ballotId].lateFrom);
        bool settled = _watch(a, _anyone(), _jury, 0, abi.encodeCall(Jury.settleCase, (a.id)));
        if (settled && _checkVerdict(a, _cases[ballotId])) _reach("Settled late on the votes cast");
    }

    function _requireJuriesWentEverywhere() internal view {
        _requireReached("Verdict before all had voted");
        _requireReached("Verdict among three who disagree");
        _requireReached("Settled late on the votes cast");
    }

    function _openCase(AgreementView memory a) private {
        if (!_watch(a, _anyone(), _jury, 0, abi.encodeCall(Jury.openCase, (a.id)))) return;
        uint256 period = Math.min(uint256(a.conditions.rulingDays) * 1 days, a.conditions.deadline - block.timestamp);
        _cases[Jury(payable(_jury)).ballotOf(a.id)].lateFrom = block.timestamp + (period * 3) / 4;
    }

    function _vote(
        AgreementView memory a,
        uint256 ballotId,
        uint256 juror,
        uint256 choice
    ) private returns (bool ruled) {
        bytes memory vote = abi.encodeCall(IBallots.vote, (ballotId, RollProofs.membership(_juryRoll, juror), choice));
        if (!_watch(a, _people[FIRST_JUROR + juror], _ballots, 0, vote)) return false;

        Case storage open = _cases[ballotId];
        require(!open.voted[juror], "A juror voted twice");
        open.voted[juror] = true;
        ++open.votes;
        if (choice != 0) open.choices.push(choice);
        return _checkVerdict(a, open);
    }

    function _nameSeatPayee(address juror) private {
        VM.prank(juror);
        Jury(payable(_jury)).nameSeatPayee(_payeeOf(juror));
        _namedSeatPayee[juror] = true;
    }

    /// @param a As it was before the call that may have brought a verdict.
    function _checkVerdict(AgreementView memory a, Case storage open) private returns (bool ruled) {
        (bool decided, uint256 median) = _count(a.conditions, open);
        ruled = _noted(a.id).status == Status.Closed;
        require(ruled == decided, "A verdict came too soon, or not at all");
        if (!ruled) return false;

        uint256 toSecond = _gains[_personOf(a.conditions.second)];
        uint256 expected = ((_gains[_personOf(a.conditions.first)] + toSecond) * median) / a.pot;
        require(toSecond <= expected + ROUNDING && expected <= toSecond + ROUNDING, "The verdict is not the median");
        uint256 feeEach = Math.max(_gains[FIRST_JUROR], _gains[FIRST_JUROR + 1]);
        for (uint256 i; i < _juryRoll.length; ++i) {
            require(
                _gains[FIRST_JUROR + i] == (open.voted[i] ? feeEach : 0),
                "The fee is not shared by those who voted"
            );
        }

        uint256[] memory named = open.choices;
        if (open.votes < 3 && block.timestamp < open.lateFrom) _reach("Verdict before all had voted");
        if (named.length == 3 && named[0] != named[1] && named[1] != named[2] && named[0] != named[2]) {
            _reach("Verdict among three who disagree");
        }
    }

    /// @dev With three jurors, the middle amount is their sum less the lowest and the highest.
    function _count(Conditions memory c, Case storage open) private view returns (bool decided, uint256 median) {
        uint256 pot = uint256(c.firstStake) + c.secondStake;
        uint256[7] memory amounts = [0, 0, pot, c.secondStake, pot / 4, pot / 2, (pot * 3) / 4];
        uint256 lowest = pot;
        uint256 highest;
        uint256 sum;
        for (uint256 i; i < open.choices.length; ++i) {
            uint256 amount = amounts[open.choices[i]];
            lowest = Math.min(lowest, amount);
            highest = Math.max(highest, amount);
            sum += amount;
        }

        if (open.choices.length < THRESHOLD) return (false, 0);
        if (open.choices.length == 3) return (true, sum - lowest - highest);
        return (lowest == highest || open.votes == 3 || block.timestamp >= open.lateFrom, sum / 2);
    }
}
