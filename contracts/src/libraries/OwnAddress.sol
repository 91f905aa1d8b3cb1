// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";

/// @notice Gives a new contract an address that follows from its creator and its settings, so that a reorg cannot put
/// a stranger's contract where money is about to go.
library OwnAddress {
    /// @dev A creator may repeat a name and settings, and then gets the next address of the same series.
    /// @param code With its constructor's arguments, which are the other settings.
    function salt(string calldata name, bytes memory code) internal view returns (bytes32 free) {
        bytes32 codeHash = keccak256(code);
        free = keccak256(abi.encode(msg.sender, name));
        while (Create2.computeAddress(free, codeHash).code.length != 0) free = keccak256(abi.encode(free));
    }
}
