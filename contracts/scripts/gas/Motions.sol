// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Governor} from "@openzeppelin/contracts/governance/Governor.sol";
import {GovernorCountingSimple} from "@openzeppelin/contracts/governance/extensions/GovernorCountingSimple.sol";
import {GovernorVotes} from "@openzeppelin/contracts/governance/extensions/GovernorVotes.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Votes} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Votes.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// @notice The voting token of `Motions`. For the benchmark only: anyone can mint it.
contract Shares is ERC20Votes {
    constructor() ERC20("Shares", "SHARE") EIP712("Shares", "1") {}

    /// @dev Delegating here spares each voter a transaction, which is the cheapest way to give them a vote.
    function enrol(address voter) external {
        _delegate(voter, voter);
        _mint(voter, 1);
    }
}

/// @notice The leanest OpenZeppelin Governor: no timelock, no quorum, no settings in storage.
contract Motions is GovernorCountingSimple, GovernorVotes {
    constructor(Shares shares) Governor("Motions") GovernorVotes(shares) {}

    function votingDelay() public pure override returns (uint256) {
        return 0;
    }

    function votingPeriod() public pure override returns (uint256) {
        return 1_000;
    }

    function quorum(uint256) public pure override returns (uint256) {
        return 0;
    }
}
