// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {Text} from "../libraries/Text.sol";
import {Destroyable} from "./Destroyable.sol";

/// @title Ether accounts for the members of a group
/// @notice The owner has no power over anyone's balance, except to destroy the bank and, after the
/// claim period, sweep what nobody claimed.
/// @dev Needs no re-entry guard: every call sends ether last, and once at most.
///
/// An event's `previousBlock` is the block of the same account's event before it, or zero for its first.
contract Bank is Destroyable, ChainBlock, NoStrayCalls {
    struct Account {
        uint216 balance;
        uint40 lastBlock;
    }

    mapping(address account => Account) private _accounts;

    event Deposited(address indexed account, uint256 amount, uint40 previousBlock);
    event Withdrawn(address indexed account, address to, uint256 amount, uint40 previousBlock);
    event Transferred(
        address indexed from,
        address indexed to,
        uint256 amount,
        string note,
        uint40 fromPreviousBlock,
        uint40 toPreviousBlock
    );

    error ZeroAmount();
    error InsufficientBalance(uint256 balance, uint256 amount);
    error InvalidRecipient(address to);
    error NothingToReturn(address account);

    constructor(address owner_, uint16 claimDays_) Destroyable(owner_, claimDays_) {}

    /// @notice Plain ether is a deposit.
    receive() external payable override {
        deposit();
    }

    function withdraw(uint256 amount) external {
        _withdraw(msg.sender, msg.sender, amount);
    }

    /// @notice Withdraws to another address, for an account that cannot receive ether itself.
    function withdrawTo(address to, uint256 amount) external {
        _checkRecipient(to);

        _withdraw(msg.sender, to, amount);
    }

    /// @notice Moves part of the caller's balance to another account in this bank. The note is public.
    function transfer(address to, uint256 amount, string calldata note) external notDestroyed {
        _checkRecipient(to);
        if (to == msg.sender) revert InvalidRecipient(to);
        Text.checkOptional(note, Text.LINE_LIMIT);

        uint40 fromPreviousBlock = _post({account: msg.sender, credit: 0, debit: amount});
        uint40 toPreviousBlock = _post({account: to, credit: amount, debit: 0});

        emit Transferred(msg.sender, to, amount, note, fromPreviousBlock, toPreviousBlock);
    }

    /// @notice After destruction, anyone can send a depositor's whole balance to that depositor.
    function returnBalance(address account) external {
        if (destroyedAt == 0) revert NotDestroyed();
        uint256 balance = _accounts[account].balance;
        if (balance == 0) revert NothingToReturn(account);

        _withdraw(account, account, balance);
    }

    /// @notice The block of the account's latest event, or zero if it has none.
    function lastBlockOf(address account) external view returns (uint40) {
        return _accounts[account].lastBlock;
    }

    function balanceOf(address account) external view returns (uint256) {
        return sweptAt == 0 ? _accounts[account].balance : 0;
    }

    function deposit() public payable notDestroyed {
        emit Deposited(msg.sender, msg.value, _post({account: msg.sender, credit: msg.value, debit: 0}));
    }

    function _afterDestroy() internal override {
        uint256 balance = _accounts[msg.sender].balance;
        if (balance != 0) _withdraw(msg.sender, msg.sender, balance);
    }

    function _withdraw(address account, address to, uint256 amount) private {
        if (sweptAt != 0) revert AlreadySwept();

        emit Withdrawn(account, to, amount, _post({account: account, credit: 0, debit: amount}));

        _sendEther(to, amount);
    }

    /// @dev Enters a credit or a debit on an account. One function, so that its slot is read and written once.
    function _post(address account, uint256 credit, uint256 debit) private returns (uint40 previousBlock) {
        uint40 thisBlock = _chainBlock();
        Account storage stored = _accounts[account];
        uint256 balance = stored.balance;
        previousBlock = stored.lastBlock;
        if (credit == 0 && debit == 0) revert ZeroAmount();
        if (debit > balance) revert InsufficientBalance(balance, debit);

        // Cannot overflow: the bank holds the ether of both the balance and the credit.
        unchecked {
            (stored.balance, stored.lastBlock) = (SafeCast.toUint216(balance + credit - debit), thisBlock);
        }
    }

    function _checkRecipient(address to) private view {
        if (to == address(0) || to == address(this)) revert InvalidRecipient(to);
    }
}
