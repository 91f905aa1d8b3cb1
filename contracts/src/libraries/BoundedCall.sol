// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Calls to code that may be hostile, at a cost the caller can know beforehand.
/// @dev Assembly, because a Solidity call copies all that the callee returns at the caller's expense,
/// and OpenZeppelin's non-copying calls take no gas limit. Only the first returned word is copied.
library BoundedCall {
    /// @dev Without this check the sender could make the callee fail just by sending too little gas.
    error NotEnoughGas(uint256 needed);

    function requireGas(uint256 needed) internal view {
        if (gasleft() < needed) revert NotEnoughGas(needed);
    }

    /// @return ok Whether the call went through.
    /// @return size How many bytes it returned.
    /// @return word The first 32 of them; meaningless when `size` is less.
    function tryCall(
        address target,
        uint256 gasLimit,
        uint256 value,
        bytes memory data
    ) internal returns (bool ok, uint256 size, bytes32 word) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            ok := call(gasLimit, target, value, add(data, 32), mload(data), 0, 32)
            size := returndatasize()
            word := mload(0)
        }
    }

    /// @return word The first word returned, or zero if the call failed or returned less than a word.
    function tryRead(address target, uint256 gasLimit, bytes memory data) internal view returns (bytes32 word) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            let ok := staticcall(gasLimit, target, add(data, 32), mload(data), 0, 32)
            if and(ok, gt(returndatasize(), 31)) {
                word := mload(0)
            }
        }
    }
}
