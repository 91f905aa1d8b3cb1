// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice All the arithmetic that divides money. It is kept pure so that `pnpm prove` can prove it.
library Split {
    uint256 internal constant BPS = 10_000;

    /// @dev The fee and the first party's part round down; the second party gets the rest.
    /// @param payees How many share the fee, at least one. What does not divide evenly stays with the parties.
    function byRuling(
        uint256 pot,
        uint256 feeBps,
        uint256 payees,
        uint256 firstShare,
        uint256 secondShare
    ) internal pure returns (uint256 toFirst, uint256 toSecond, uint256 feeEach) {
        feeEach = (pot * feeBps) / (BPS * payees);
        uint256 rest = pot - feeEach * payees;
        toFirst = (rest * firstShare) / (firstShare + secondShare);
        toSecond = rest - toFirst;
    }

    /// @dev What is left of two stakes once `amount`, at most their sum, is paid out of the payer's own stake first.
    function afterRelease(
        uint96 own,
        uint96 other,
        uint256 amount
    ) internal pure returns (uint96 ownLeft, uint96 otherLeft) {
        if (amount <= own) return (uint96(own - amount), other);
        return (0, uint96(other - (amount - own)));
    }
}
