// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {BoundedCall} from "../libraries/BoundedCall.sol";

/// @notice Ether (the zero address) or an ERC-20 token.
type Asset is address;

using Assets for Asset global;

/// @notice Moves an asset into and out of the calling contract.
library Assets {
    error WrongEtherAmount(uint256 sent, uint256 expected);
    error TokenAmountMismatch(uint256 expected);
    error EtherRefused(address to);

    function isEther(Asset asset) internal pure returns (bool) {
        return Asset.unwrap(asset) == address(0);
    }

    function requireEther(uint256 expected) internal view {
        if (msg.value != expected) revert WrongEtherAmount(msg.value, expected);
    }

    /// @dev Takes exactly `amount` from the caller. A token that delivers more or less is refused,
    /// since the difference would come out of other agreements in that token.
    function collect(Asset asset, uint256 amount) internal {
        if (asset.isEther()) return requireEther(amount);

        requireEther(0);
        IERC20 token = IERC20(Asset.unwrap(asset));
        uint256 held = token.balanceOf(address(this));
        SafeERC20.safeTransferFrom(token, msg.sender, address(this), amount);
        if (token.balanceOf(address(this)) != held + amount) revert TokenAmountMismatch(amount);
    }

    /// @dev Sends with all the gas there is, and reverts on failure.
    function pay(Asset asset, address to, uint256 amount) internal {
        if (!asset.isEther()) return SafeERC20.safeTransfer(IERC20(Asset.unwrap(asset)), to, amount);

        if (!asset.tryPay(to, amount, gasleft())) revert EtherRefused(to);
    }

    /// @dev Sends with at most `gasLimit`, and never reverts. A token may return `true` or nothing.
    function tryPay(Asset asset, address to, uint256 amount, uint256 gasLimit) internal returns (bool sent) {
        if (asset.isEther()) {
            (sent, , ) = BoundedCall.tryCall(to, gasLimit, amount, "");
            return sent;
        }

        (bool ok, uint256 size, bytes32 word) = BoundedCall.tryCall(
            Asset.unwrap(asset),
            gasLimit,
            0,
            abi.encodeCall(IERC20.transfer, (to, amount))
        );
        return ok && (size == 0 || (size >= 32 && uint256(word) == 1));
    }
}
