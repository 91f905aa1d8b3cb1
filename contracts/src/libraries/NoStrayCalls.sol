// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Gives a name to the two commonest mistakes: sending plain ether, and calling the wrong contract.
abstract contract NoStrayCalls {
    error PlainEtherRefused();
    error UnknownCall();

    receive() external payable virtual {
        revert PlainEtherRefused();
    }

    fallback() external payable {
        revert UnknownCall();
    }
}
