// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @title A worthless stablecoin for the local chain
/// @notice Like the real ones it has six decimals and a blocklist. Unlike them, anyone can mint it.
contract TestDollar is ERC20("Test Dollar", "tUSD"), Ownable(msg.sender) {
    mapping(address account => bool) public isBlocked;

    error AccountBlocked(address account);

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function setBlocked(address account, bool blocked) external onlyOwner {
        isBlocked[account] = blocked;
    }

    function decimals() public pure override returns (uint8) {
        return 6;
    }

    function _update(address from, address to, uint256 amount) internal override {
        if (isBlocked[from]) revert AccountBlocked(from);
        if (isBlocked[to]) revert AccountBlocked(to);

        super._update(from, to, amount);
    }
}
