// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @notice A token that departs from ERC-20 in one way at a time.
contract QuirkyToken is ERC20("Quirky", "Q") {
    enum Quirk {
        None,
        ReturnsNothing,
        ReturnsFalse,
        ReturnsOneByte,
        TakesFee,
        GivesExtra,
        MovesNothing,
        BurnsGas,
        CallsBack
    }

    Quirk private _quirk;
    address private _target;
    bytes private _data;

    event CalledBack(bool ok, bytes answer);

    function behave(Quirk quirk, address target, bytes calldata data) external {
        (_quirk, _target, _data) = (quirk, target, data);
    }

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function transfer(address to, uint256 amount) public override returns (bool) {
        return _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) public override returns (bool) {
        _spendAllowance(from, msg.sender, amount);
        return _move(from, to, amount);
    }

    function _move(address from, address to, uint256 amount) private returns (bool) {
        if (_quirk == Quirk.ReturnsFalse) return false;
        if (_quirk == Quirk.MovesNothing) return true;
        if (_quirk == Quirk.ReturnsOneByte) _returnBytes(1);
        while (_quirk == Quirk.BurnsGas) {}

        _transfer(from, to, amount);
        if (_quirk == Quirk.TakesFee) _burn(to, 1);
        if (_quirk == Quirk.GivesExtra) _mint(to, 1);
        if (_quirk == Quirk.CallsBack) {
            (bool ok, bytes memory answer) = _target.call(_data);
            emit CalledBack(ok, answer);
        }
        if (_quirk == Quirk.ReturnsNothing) _returnBytes(0);
        return true;
    }

    function _returnBytes(uint256 size) private pure {
        assembly ("memory-safe") {
            mstore(0, 0)
            return(0, size)
        }
    }
}
