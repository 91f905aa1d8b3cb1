// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @dev A party's address and stake in one word, so that it is stored with one write.
type Party is bytes32;

using Parties for Party global;

library Parties {
    function pack(address holder, uint96 amount) internal pure returns (Party) {
        return Party.wrap(bytes32(bytes20(holder)) | bytes32(uint256(amount)));
    }

    function account(Party self) internal pure returns (address) {
        return address(bytes20(Party.unwrap(self)));
    }

    function stake(Party self) internal pure returns (uint96) {
        return uint96(uint256(Party.unwrap(self)));
    }

    function withStake(Party self, uint96 amount) internal pure returns (Party) {
        return pack(self.account(), amount);
    }
}
