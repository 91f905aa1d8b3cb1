// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Limits on the words that users publish in events. Lengths are in bytes.
library Text {
    uint256 internal constant LINE_LIMIT = 200;
    uint256 internal constant BODY_LIMIT = 16_384;

    error BlankText();
    error TextTooLong(uint256 length, uint256 limit);

    function checkOptional(string calldata text, uint256 limit) internal pure {
        if (bytes(text).length > limit) revert TextTooLong(bytes(text).length, limit);
    }

    /// @dev Blank means nothing but ASCII spaces and control characters.
    function checkRequired(string calldata text, uint256 limit) internal pure {
        checkOptional(text, limit);

        for (uint256 i; i < bytes(text).length; ++i) {
            if (bytes(text)[i] > 0x20) return;
        }
        revert BlankText();
    }
}
