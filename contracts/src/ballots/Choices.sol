// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Reads a vote's choices: proposal numbers, one to a byte, from the lowest byte up.
library Choices {
    /// @dev Valid choices name existing proposals, each once, with no gap, and at most `most` of them.
    function areValid(uint256 choices, uint256 proposalCount, uint256 most) internal pure returns (bool) {
        uint256 seen;
        for (uint256 named; choices != 0; choices >>= 8) {
            uint256 number = first(choices);
            if (number == 0 || number > proposalCount || (seen >> number) & 1 == 1 || ++named > most) return false;
            seen |= 1 << number;
        }
        return true;
    }

    /// @dev Zero for an abstention.
    function first(uint256 choices) internal pure returns (uint8) {
        return uint8(choices);
    }
}
