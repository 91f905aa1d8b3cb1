// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

/// @title A contract that its owner can end for good
/// @notice Destruction starts a claim period, after which the owner may sweep what is left.
/// @dev It is a flag and not `selfdestruct`, which since EIP-6780 leaves the code running and taking deposits.
abstract contract Destroyable is Ownable2Step {
    uint16 private constant MIN_CLAIM_DAYS = 7;
    uint16 private constant MAX_CLAIM_DAYS = 365;

    uint16 private immutable CLAIM_DAYS;

    /// @notice When it was destroyed, in Unix seconds, or zero.
    uint40 public destroyedAt;
    /// @notice When it was swept, in Unix seconds, or zero.
    uint40 public sweptAt;

    event Destroyed(address indexed by, uint256 claimsEndAt);
    event Swept(address indexed to, uint256 amount);

    error InvalidClaimPeriod(uint16 claimDays);
    error AlreadyDestroyed();
    error NotDestroyed();
    error ClaimPeriodRunning(uint256 claimsEndAt);
    error AlreadySwept();
    error OwnerNeeded();
    error EtherRefused(address to);

    modifier notDestroyed() {
        if (destroyedAt != 0) revert AlreadyDestroyed();
        _;
    }

    /// @param claimDays_ Zero, or 7 to 365.
    constructor(address owner_, uint16 claimDays_) Ownable(owner_) {
        if (claimDays_ > MAX_CLAIM_DAYS || (claimDays_ != 0 && claimDays_ < MIN_CLAIM_DAYS)) {
            revert InvalidClaimPeriod(claimDays_);
        }
        CLAIM_DAYS = claimDays_;
    }

    /// @notice Cannot be undone. With a claim period of zero, it sends everything to the owner at once.
    function destroy() external onlyOwner notDestroyed {
        destroyedAt = SafeCast.toUint40(block.timestamp);

        emit Destroyed(msg.sender, claimsEndAt());

        if (CLAIM_DAYS == 0) _sweep();
        else _afterDestroy();
    }

    /// @notice Once the claim period is over, sends all that is left to the owner.
    function sweep() external onlyOwner {
        if (destroyedAt == 0) revert NotDestroyed();
        if (sweptAt != 0) revert AlreadySwept();
        if (block.timestamp < claimsEndAt()) revert ClaimPeriodRunning(claimsEndAt());

        _sweep();
    }

    /// @notice Always reverts: ownership can be handed over, never given up.
    function renounceOwnership() public pure override {
        revert OwnerNeeded();
    }

    function claimDays() external view returns (uint16) {
        return CLAIM_DAYS;
    }

    /// @notice From when the owner may sweep, in Unix seconds. Zero until destruction.
    function claimsEndAt() public view returns (uint256) {
        return destroyedAt == 0 ? 0 : destroyedAt + uint256(CLAIM_DAYS) * 1 days;
    }

    /// @dev Runs last in a `destroy` that starts a claim period.
    function _afterDestroy() internal virtual;

    function _sendEther(address to, uint256 amount) internal {
        if (!LowLevelCall.callNoReturn(to, amount, "")) revert EtherRefused(to);
    }

    function _sweep() private {
        uint256 amount = address(this).balance;
        sweptAt = SafeCast.toUint40(block.timestamp);

        emit Swept(msg.sender, amount);

        if (amount != 0) _sendEther(msg.sender, amount);
    }
}
