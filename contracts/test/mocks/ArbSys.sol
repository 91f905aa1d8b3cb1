// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Arbitrum's precompile, on a chain that is 300 million blocks ahead of its parent.
contract ArbSys {
    function arbBlockNumber() external view returns (uint256) {
        return block.number + 300_000_000;
    }
}
