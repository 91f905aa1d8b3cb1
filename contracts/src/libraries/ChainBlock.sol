// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice The part of Arbitrum's system precompile that gives the chain's own block number.
interface IArbSys {
    function arbBlockNumber() external view returns (uint256);
}

/// @notice The block number under which this chain's nodes file the current transaction's logs.
/// @dev On Arbitrum and the chains built on it, `block.number` is the parent chain's.
abstract contract ChainBlock {
    address private constant ARB_SYS = address(100);

    bool private immutable ON_ARBITRUM;

    constructor() {
        // Asking the precompile, instead of listing chain ids, also covers chains not yet launched.
        // solhint-disable-next-line avoid-low-level-calls
        (bool answered, bytes memory answer) = ARB_SYS.staticcall{gas: 50_000}(
            abi.encodeCall(IArbSys.arbBlockNumber, ())
        );
        ON_ARBITRUM = answered && answer.length == 32;
    }

    /// @dev 40 bits last 340 years at 100 blocks a second. Past that, a cut number only breaks the links
    /// between events, where a checked cast would lock everyone's money in.
    function _chainBlock() internal view returns (uint40) {
        return uint40(ON_ARBITRUM ? IArbSys(ARB_SYS).arbBlockNumber() : block.number);
    }
}
