// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {IBallots} from "../ballots/IBallots.sol";
import {StoredRoll} from "../ballots/Rolls.sol";
import {Text} from "../libraries/Text.sol";
import {IMeetings, MeetingRules, MeetingStatus} from "./IMeetings.sol";
import {Journal} from "./Journal.sol";

/// @dev The first slot has all that a paper reads about the meeting as a whole.
struct Meeting {
    /// As last written. `status()` adds opening and closing by time.
    MeetingStatus stage;
    bool changeable;
    uint16 longestPaper;
    uint32 opensAt;
    uint32 closesAt;
    address chair;
    Journal journal;
    bool mayAddVoters;
    bool mayExtend;
    bool mayEnterPapers;
    uint16 proxyCap;
    uint40 wordedBlock;
    uint40 closedBlock;
    uint24 addedCount;
    uint96 addedWeight;
    bytes32 seal;
    StoredRoll roll;
    bytes result;
    mapping(uint256 number => Bench) benches;
    /// The time of each place's paper, eight to a slot.
    mapping(uint256 word => uint32[8]) times;
    mapping(address member => Place) added;
    mapping(address member => Proxy) proxies;
    mapping(address holder => EnumerableSet.AddressSet) principals;
    mapping(address holder => mapping(address member => bool)) declined;
}

/// @dev 64 places on the roll. Each bench keeps its own turnout, which spares a paper the writing of another slot.
struct Bench {
    /// A `Way` for each place, in two bits.
    uint128 ways;
    uint96 turnout;
    uint8 voterCount;
}

struct Place {
    uint24 index;
    uint96 weight;
}

struct Proxy {
    address holder;
    uint32 namedAt;
    uint64 changes;
}

using MeetingStages for Meeting global;

/// @notice Takes a meeting from its draft to its opening, and says where it stands.
library MeetingStages {
    /// @dev With a page of the roll, this still fits the 128 KB that nodes accept.
    uint256 private constant AGENDA_LIMIT = 49_152;
    /// @dev So that `getPrincipals` can always answer.
    uint256 private constant MOST_PRINCIPALS = 1_000;

    function draft(
        Meeting storage self,
        string calldata title,
        string calldata agenda,
        MeetingRules calldata rules
    ) internal {
        Text.checkRequired(title, Text.LINE_LIMIT);
        Text.checkRequired(agenda, AGENDA_LIMIT);
        if (rules.closesAt != 0 && rules.closesAt <= rules.opensAt) {
            revert IMeetings.InvalidVotingPeriod(rules.opensAt, rules.closesAt);
        }
        if (rules.proxyCap > MOST_PRINCIPALS) revert IMeetings.InvalidProxyCap(rules.proxyCap);

        self.stage = MeetingStatus.Draft;
        self.changeable = rules.changeable;
        self.longestPaper = rules.longestPaper;
        self.opensAt = rules.opensAt;
        self.closesAt = rules.closesAt;
        self.mayAddVoters = rules.mayAddVoters;
        self.mayExtend = rules.mayExtend;
        self.mayEnterPapers = rules.mayEnterPapers;
        self.proxyCap = rules.proxyCap;
        self.seal = keccak256(abi.encode(keccak256(bytes(title)), keccak256(bytes(agenda))));

        if (self.closingTimePassed()) revert IBallots.ClosingTimePassed(rules.closesAt);
    }

    function freeze(Meeting storage self, uint256 id) internal {
        (uint24 size, uint24 published) = (self.roll.totals.size, self.roll.totals.published);
        if (size == 0 || published != size) revert IBallots.RollIncomplete(published, size);
        if (self.closingTimePassed()) revert IBallots.ClosingTimePassed(self.closesAt);

        self.stage = MeetingStatus.Open;
        self.seal = keccak256(abi.encode(id, self.seal, self.chair, self.currentRules(), self.roll.digest()));
        self.journal.start(self.seal);
    }

    function status(Meeting storage self) internal view returns (MeetingStatus) {
        if (self.stage != MeetingStatus.Open) return self.stage;
        if (block.timestamp < self.opensAt) return MeetingStatus.Draft;
        return self.closingTimePassed() ? MeetingStatus.Closed : MeetingStatus.Open;
    }

    function closingTimePassed(Meeting storage self) internal view returns (bool) {
        uint32 closesAt = self.closesAt;
        return closesAt != 0 && block.timestamp >= closesAt;
    }

    function currentRules(Meeting storage self) internal view returns (MeetingRules memory) {
        return
            MeetingRules({
                opensAt: self.opensAt,
                closesAt: self.closesAt,
                longestPaper: self.longestPaper,
                changeable: self.changeable,
                mayAddVoters: self.mayAddVoters,
                mayExtend: self.mayExtend,
                mayEnterPapers: self.mayEnterPapers,
                proxyCap: self.proxyCap
            });
    }
}
