// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {BallotWalk} from "./BallotWalk.sol";
import {BankWalk} from "./BankWalk.sol";
import {EscrowWalk} from "./EscrowWalk.sol";
import {MeetingWalk} from "./MeetingWalk.sol";

// The invariants are stated in docs/security.md. Each `invariant` function gets walks of its own, so a contract
// has just one. `afterInvariant` ends every walk, and fails one that missed a state or mostly made calls in vain.

abstract contract Walked {
    address[] internal _walks;

    function targetContracts() external view returns (address[] memory) {
        return _walks;
    }
}

contract EscrowInvariants is Walked {
    EscrowWalk private _walk;

    function setUp() external {
        _walks.push(address(_walk = new EscrowWalk()));
    }

    function invariantMoneyIsAccountedForAndWithinReach() external {
        _walk.checkHoldsEveryPotAndCredit();
        _walk.checkEachPartyCanLeaveAlone();
        _walk.checkNobodyIsKeptWaiting();
        _walk.checkNoSignatureActsAgain();
    }

    function afterInvariant() external view {
        _walk.checkClosedWasFinal();
        _walk.checkWentEverywhere();
    }
}

contract BallotInvariants is Walked {
    BallotWalk private _walk;

    function setUp() external {
        _walks.push(address(_walk = new BallotWalk()));
    }

    function invariantResultsFollowFromTheLatestVotes() external view {
        _walk.checkResultsMatchLatestVotes();
    }

    function afterInvariant() external view {
        _walk.checkNoResultChanged();
        _walk.checkWentEverywhere();
    }
}

contract MeetingInvariants is Walked {
    MeetingWalk private _walk;

    function setUp() external {
        _walks.push(address(_walk = new MeetingWalk()));
    }

    function invariantTheJournalHoldsThePapersThatStand() external view {
        _walk.checkMeetingMatchesItsLedger();
    }

    function afterInvariant() external view {
        _walk.checkWentEverywhere();
    }
}

contract BankInvariants is Walked {
    BankWalk private _walk;

    function setUp() external {
        _walks.push(address(_walk = new BankWalk()));
    }

    function invariantBalancesAreCoveredAndWithinReach() external {
        _walk.checkCoversEveryBalance();
        _walk.checkNobodyLostMoney();
        _walk.checkEveryoneCanLeave();
    }

    function afterInvariant() external view {
        _walk.checkWentEverywhere();
    }
}
