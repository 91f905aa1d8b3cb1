// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Wording} from "../ballots/IBallots.sol";
import {Conditions} from "../escrow/IEscrow.sol";

/// @notice A case's ballot, and what its votes come to. Each vote names an amount of the pot for the second party.
library Verdict {
    /// @dev The first three proposals have the same numbers in every edition.
    function wording(uint256 agreementId) internal pure returns (Wording memory words) {
        words.title = string.concat("Verdict on agreement ", Strings.toString(agreementId));
        words.proposals = new string[](6);
        words.proposals[0] = "For the first party";
        words.proposals[1] = "For the second party";
        words.proposals[2] = "Stakes back";
        words.proposals[3] = "A quarter to the second party";
        words.proposals[4] = "Half each";
        words.proposals[5] = "Three quarters to the second party";
    }

    /// @param tallies As `Ballots` gives them: abstentions, which name no amount, and then each proposal.
    function amountsNamed(uint96[] memory tallies, Conditions memory agreed) internal pure returns (uint256[] memory) {
        uint256 pot = uint256(agreed.firstStake) + agreed.secondStake;
        uint256[6] memory amounts = [0, pot, agreed.secondStake, pot / 4, pot / 2, (pot * 3) / 4];

        uint256 count;
        for (uint256 i; i < amounts.length; ++i) count += tallies[i + 1];
        uint256[] memory named = new uint256[](count);
        for (uint256 i; i < amounts.length; ++i) {
            for (uint256 votes = tallies[i + 1]; votes != 0; --votes) named[--count] = amounts[i];
        }
        return named;
    }

    /// @dev The median, if `more` further votes each named `theirs`. Of an even number of votes it is halfway between
    /// the middle two, rounded down.
    function median(uint256[] memory named, uint256 more, uint256 theirs) internal pure returns (uint256) {
        uint256[] memory all = new uint256[](named.length + more);
        for (uint256 i; i < all.length; ++i) all[i] = i < named.length ? named[i] : theirs;
        Arrays.sort(all);
        return (all[(all.length - 1) / 2] + all[all.length / 2]) / 2;
    }

    /// @dev As a ratio that `ruleAsPanel` takes. Only a pot of more than 96 bits loses its last one.
    function shares(uint256 pot, uint256 toSecond) internal pure returns (uint96 firstShare, uint96 secondShare) {
        uint256 toFirst = pot - toSecond;
        uint256 shift = (toFirst | toSecond) >> 96;
        return (uint96(toFirst >> shift), uint96(toSecond >> shift));
    }
}
