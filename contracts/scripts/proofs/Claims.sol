// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Split} from "../../src/escrow/Split.sol";

// Never deployed. Each `require` is what Escrow has checked before the call, and each `assert` is a claim to prove.
// So is every sum, difference, product and quotient on the way.

contract TrueClaims {
    function ruling(uint256 pot, uint256 feeBps, uint256 payees, uint96 firstShare, uint96 secondShare) external pure {
        require(pot < 2 ** 97 && feeBps <= 1_000 && payees >= 1 && payees <= 15);
        require(firstShare != 0 || secondShare != 0);

        (uint256 toFirst, uint256 toSecond, uint256 feeEach) = Split.byRuling(
            pot,
            feeBps,
            payees,
            firstShare,
            secondShare
        );

        assert(toFirst + toSecond + feeEach * payees == pot);
        assert(feeEach * payees * 10_000 <= pot * feeBps);
        assert(firstShare != 0 || toFirst == 0);
        assert(secondShare != 0 || toSecond == 0);
    }

    function release(uint96 own, uint96 other, uint256 amount) external pure {
        require(amount <= uint256(own) + other);

        (uint96 ownLeft, uint96 otherLeft) = Split.afterRelease(own, other, amount);

        assert(uint256(ownLeft) + otherLeft + amount == uint256(own) + other);
        assert(ownLeft <= own && otherLeft <= other);
        assert(ownLeft == 0 || otherLeft == other);
    }
}

/// @notice A prover that accepts either of these proves nothing.
contract FalseClaims {
    function rulingTakesNoFee(uint96 pot) external pure {
        (uint256 toFirst, uint256 toSecond, ) = Split.byRuling(pot, 1_000, 1, 1, 1);

        assert(toFirst + toSecond == pot);
    }

    function anyAmountCanBeReleased(uint96 own, uint96 other, uint256 amount) external pure {
        Split.afterRelease(own, other, amount);
    }
}
