// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {PaperRefusal, Way} from "./IMeetings.sol";
import {Bench, Meeting} from "./Meeting.sol";

/// @notice Whose paper stands for each member, and the turnout that follows from that.
library Papers {
    uint256 private constant BENCH_SIZE = 64;
    uint256 private constant TIMES_PER_WORD = 8;

    /// @dev Lets the paper of a proven member stand, or changes nothing and says why not.
    function take(
        Meeting storage m,
        uint24 index,
        uint96 weight,
        Way way,
        uint256 length,
        uint32 time
    ) internal returns (PaperRefusal) {
        (bool changeable, uint16 longestPaper) = (m.changeable, m.longestPaper);
        if (length > longestPaper) return PaperRefusal.PaperTooLong;
        Bench storage bench = m.benches[index / BENCH_SIZE];
        (uint128 ways, uint96 turnout, uint8 voterCount) = (bench.ways, bench.turnout, bench.voterCount);
        Way earlier = _wayIn(ways, index);

        if (earlier == Way.None) {
            // Cannot overflow: each member is in these once at most.
            unchecked {
                (turnout, voterCount) = (turnout + weight, voterCount + 1);
            }
        } else if (way < earlier) {
            return PaperRefusal.PaperStands;
        } else if (way == earlier && way != Way.Entered) {
            // Only the chair can always correct a paper, since they may have entered it wrongly.
            if (!changeable) return PaperRefusal.PaperStands;
            if (time <= timeOf(m, index)) return PaperRefusal.VoteNotLater;
        }

        ways = _changed(ways, index, earlier, way);
        bench.ways = ways;
        bench.turnout = turnout;
        bench.voterCount = voterCount;
        if (changeable) m.times[index / TIMES_PER_WORD][index % TIMES_PER_WORD] = time;
        return PaperRefusal.None;
    }

    function withdrawIfByProxy(Meeting storage m, uint24 index, uint96 weight) internal {
        Bench storage bench = m.benches[index / BENCH_SIZE];
        if (_wayIn(bench.ways, index) != Way.ByProxy) return;
        bench.ways = _changed(bench.ways, index, Way.ByProxy, Way.None);
        bench.turnout -= weight;
        bench.voterCount -= 1;
    }

    /// @dev About 3.7 million gas for the largest roll.
    function totals(Meeting storage m) internal view returns (uint24 voterCount, uint96 turnout) {
        uint256 benches = Math.ceilDiv(m.roll.totals.published + m.addedCount, BENCH_SIZE);
        for (uint256 number; number < benches; ++number) {
            Bench storage bench = m.benches[number];
            (voterCount, turnout) = (voterCount + bench.voterCount, turnout + bench.turnout);
        }
    }

    /// @dev Whether nothing that anyone could still send would change the result.
    function areSettled(Meeting storage m) internal view returns (bool) {
        if (m.changeable || m.mayAddVoters || m.mayEnterPapers || m.proxyCap != 0) return false;
        (uint24 voterCount, ) = totals(m);
        return voterCount == m.roll.totals.size;
    }

    function wayOf(Meeting storage m, uint256 index) internal view returns (Way) {
        return _wayIn(m.benches[index / BENCH_SIZE].ways, index);
    }

    function timeOf(Meeting storage m, uint256 index) internal view returns (uint32) {
        return m.times[index / TIMES_PER_WORD][index % TIMES_PER_WORD];
    }

    function _wayIn(uint128 ways, uint256 index) private pure returns (Way) {
        return Way((ways >> _offsetOf(index)) & 3);
    }

    function _changed(uint128 ways, uint256 index, Way from, Way to) private pure returns (uint128) {
        return ways ^ uint128((uint256(from) ^ uint256(to)) << _offsetOf(index));
    }

    function _offsetOf(uint256 index) private pure returns (uint256) {
        return (index % BENCH_SIZE) << 1;
    }
}
