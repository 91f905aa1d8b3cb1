// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {Bank} from "../../src/bank/Bank.sol";
import {Destroyable} from "../../src/bank/Destroyable.sol";
import {Puppet} from "../mocks/Puppet.sol";
import {Walk} from "./Walk.sol";

/// @notice One bank after another, each from opening to sweep, among plain accounts and hostile contracts.
contract BankWalk is Walk {
    uint256 private constant PEOPLE = 5;
    uint256 private constant FIRST_CONTRACT = 2;

    address[PEOPLE] private _people;
    Bank private _bank;
    uint256 private _claimPeriod;
    /// @dev As the walk saw it, and zero until destruction.
    uint256 private _claimsEndAt;
    uint256 private _forcedIn;
    /// @dev Each person's ether plus their balance in the bank. Only paying someone else, or a sweep, may change it.
    mapping(address person => uint256) private _worth;

    constructor() {
        for (uint256 i; i < PEOPLE; ++i) {
            _people[i] = _funded(i < FIRST_CONTRACT ? address(uint160(0x1000 + i)) : _deploy("Puppet", ""));
        }
        _openBank();
    }

    function deposit(uint256 seed) external step(seed) {
        if (_bank.sweptAt() != 0 && !_oneIn(5)) _openBank();
        if (_claimsEndAt != 0 && !_oneIn(5)) return;
        for (uint256 i; i < 3; ++i) {
            if (_call(_anyone(), _amount(96), _oneIn(2) ? abi.encodeCall(Bank.deposit, ()) : bytes("")))
                _reach("Deposit");
        }
    }

    function withdraw(uint256 seed) external step(seed) {
        (address from, address to, uint256 amount) = _payment();
        if (amount == 0 && !_oneIn(10)) return;
        bool toSelf = _oneIn(2);
        bool again = _asksAgain(toSelf ? from : to, abi.encodeCall(Bank.withdraw, (amount)));
        bool ok =
            toSelf
                ? _call(from, 0, abi.encodeCall(Bank.withdraw, (amount)))
                : _pay(from, to, amount, abi.encodeCall(Bank.withdrawTo, (to, amount)));
        if (ok) _reach(_claimsEndAt == 0 ? "Withdrawal" : "Claim");
        if (ok && again) _reach("Re-entered a withdrawal");
    }

    function transfer(uint256 seed) external step(seed) {
        (address from, address to, uint256 amount) = _payment();
        if ((amount == 0 || _claimsEndAt != 0) && !_oneIn(10)) return;
        if (_pay(from, to, amount, abi.encodeCall(Bank.transfer, (to, amount, "Dues")))) _reach("Transfer");
    }

    function returnBalance(uint256 seed) external step(seed) {
        for (uint256 i; i < 2; ++i) {
            (address account, address caller, uint256 amount) = _payment();
            if ((amount == 0 || _claimsEndAt == 0) && !_oneIn(10)) return;
            bytes memory data = abi.encodeCall(Bank.returnBalance, (account));
            bool again = _asksAgain(account, _oneIn(3) ? abi.encodeCall(Bank.withdraw, (amount)) : data);
            if (_call(caller, 0, data)) _reach(again ? "Re-entered a return" : "Balance returned");
        }
    }

    function handOver(uint256 seed) external step(seed) {
        address heir = _anyone();
        _call(_owner(), 0, abi.encodeCall(Ownable2Step.transferOwnership, (heir)));
        if (_call(_oneIn(10) ? _anyone() : heir, 0, abi.encodeCall(Ownable2Step.acceptOwnership, ())))
            _reach("New owner");
    }

    function destroyOrSweep(uint256 seed) external step(seed) {
        if (_claimsEndAt != 0) _skipTo(_claimsEndAt);
        bool sweeps = (_claimsEndAt != 0) != _oneIn(10);
        _call(_owner(), 0, sweeps ? abi.encodeCall(Destroyable.sweep, ()) : abi.encodeCall(Destroyable.destroy, ()));
    }

    function changeBehaviour(uint256 seed) external step(seed) {
        bytes[4] memory callBacks = [
            abi.encodeCall(Bank.withdraw, (_amount(96))),
            abi.encodeCall(Bank.returnBalance, (_anyone())),
            abi.encodeCall(Destroyable.destroy, ()),
            abi.encodeCall(Destroyable.sweep, ())
        ];
        _misbehave(_people[FIRST_CONTRACT + _below(PEOPLE - FIRST_CONTRACT)], address(_bank), callBacks[_below(4)]);
        VM.warp(block.timestamp + _below(3 days));
    }

    function forceEtherIn(uint256 seed) external step(seed) {
        uint256 amount = _amount(96);
        VM.deal(address(_bank), address(_bank).balance + amount);
        _forcedIn += amount;
    }

    function checkCoversEveryBalance() external view {
        uint256 owed;
        for (uint256 i; i < PEOPLE; ++i) owed += _bank.balanceOf(_people[i]);
        require(address(_bank).balance == owed + _forcedIn, "The bank's ether is off");
    }

    function checkNobodyLostMoney() external view {
        for (uint256 i; i < PEOPLE; ++i) {
            require(_people[i].balance + _bank.balanceOf(_people[i]) == _worth[_people[i]], "Someone's money moved");
        }
    }

    function checkEveryoneCanLeave() external {
        uint256 snapshot = VM.snapshotState();
        for (uint256 i; i < PEOPLE; ++i) {
            (uint256 balance, uint256 before) = (_bank.balanceOf(_people[i]), ELSEWHERE.balance);
            if (balance == 0) continue;
            VM.prank(_people[i]);
            _bank.withdrawTo(ELSEWHERE, balance);
            require(ELSEWHERE.balance == before + balance, "A depositor could not get out");
        }
        VM.revertToStateAndDelete(snapshot);
    }

    function checkWentEverywhere() external view {
        string[10] memory states = [
            "Deposit",
            "Withdrawal",
            "Transfer",
            "New owner",
            "Claim",
            "Balance returned",
            "Re-entered a withdrawal",
            "Re-entered a return",
            "Swept later",
            "Swept at once"
        ];
        for (uint256 i; i < states.length; ++i) _requireReached(states[i]);
        _requireMostCallsSucceeded();
    }

    function _openBank() private {
        uint256 claimDays = _oneIn(3) ? 0 : 7 + _below(359);
        _bank = Bank(payable(_deploy("Bank", abi.encode(_anyone(), claimDays))));
        (_claimPeriod, _claimsEndAt, _forcedIn) = (claimDays * 1 days, 0, 0);
        for (uint256 i; i < PEOPLE; ++i) _worth[_people[i]] = _people[i].balance;
    }

    /// @dev Mostly has a contract that is about to be paid ask for its money again, from inside the payment.
    function _asksAgain(address payee, bytes memory data) private returns (bool asks) {
        asks = payee.code.length != 0 && !_oneIn(3);
        if (asks) Puppet(payable(payee)).behave(Puppet.Mode.CallBack, 0, address(_bank), data);
    }

    function _pay(address from, address to, uint256 amount, bytes memory data) private returns (bool ok) {
        bool wasSwept = _bank.sweptAt() != 0;
        (ok, ) = _try(from, address(_bank), 0, data);
        if (ok) {
            _worth[from] -= amount;
            _worth[to] += amount;
        }
        if (!wasSwept) _noteEnding();
    }

    function _call(address from, uint256 value, bytes memory data) private returns (bool ok) {
        bool wasSwept = _bank.sweptAt() != 0;
        (ok, ) = _try(from, address(_bank), value, data);
        if (!wasSwept) _noteEnding();
    }

    /// @dev After any call, since an owner that is a contract may destroy or sweep from inside a payment.
    function _noteEnding() private {
        if (_claimsEndAt == 0 && _bank.destroyedAt() != 0) _claimsEndAt = block.timestamp + _claimPeriod;
        if (_bank.sweptAt() == 0) return;
        require(_claimsEndAt != 0 && block.timestamp >= _claimsEndAt, "Swept before the claim period ended");
        _reach(_claimPeriod == 0 ? "Swept at once" : "Swept later");

        address owner = _bank.owner();
        for (uint256 i; i < PEOPLE; ++i) {
            if (_people[i] == owner) continue;
            uint256 unclaimed = _worth[_people[i]] - _people[i].balance;
            _worth[_people[i]] -= unclaimed;
            _worth[owner] += unclaimed;
        }
        _worth[owner] += _forcedIn;
        _forcedIn = 0;
    }

    /// @dev Mostly within the payer's means.
    function _payment() private returns (address from, address to, uint256 amount) {
        (from, to) = (_anyone(), _anyone());
        for (uint256 i; i < PEOPLE && _bank.balanceOf(from) == 0; ++i) from = _anyone();
        amount = _bank.balanceOf(from);
        if (_oneIn(10)) ++amount;
        else if (amount != 0 && !_oneIn(4)) amount = 1 + _below(amount);
    }

    function _owner() private returns (address) {
        return _oneIn(10) ? _anyone() : _bank.owner();
    }

    function _anyone() private returns (address) {
        return _people[_below(PEOPLE)];
    }
}
