// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Stands in for a payee, a wallet or a chair, and answers every call as it was told to.
contract Puppet {
    enum Mode {
        Answer,
        Refuse,
        BurnGas,
        Flood,
        FloodAndRefuse,
        CallBack,
        Record
    }

    Mode private _mode;
    uint256 private _gasToSpend;
    address private _target;
    bytes private _data;

    event CalledBack(bool ok, bytes answer);
    event Called(bytes data);

    /// @param data What `Answer` returns after spending `gasToSpend`, what `Refuse` reverts with,
    /// or what `CallBack` sends to `target`.
    function behave(Mode mode, uint256 gasToSpend, address target, bytes calldata data) external {
        (_mode, _gasToSpend, _target, _data) = (mode, gasToSpend, target, data);
    }

    receive() external payable {
        _act();
    }

    fallback(bytes calldata) external payable returns (bytes memory) {
        _act();
        return _data;
    }

    function _act() private {
        uint256 start = gasleft();
        Mode mode = _mode;
        if (mode == Mode.Refuse) _refuse(_data);
        if (mode == Mode.BurnGas) _burnGas();
        if (mode == Mode.Flood || mode == Mode.FloodAndRefuse) _flood(mode == Mode.FloodAndRefuse);
        if (mode == Mode.Record) emit Called(msg.data);
        if (mode == Mode.CallBack) {
            _mode = Mode.Answer;
            (bool ok, bytes memory answer) = _target.call(_data);
            emit CalledBack(ok, answer);
        }
        while (start - gasleft() < _gasToSpend) {}
    }

    function _refuse(bytes memory data) private pure {
        assembly ("memory-safe") {
            revert(add(data, 32), mload(data))
        }
    }

    function _burnGas() private pure {
        assembly ("memory-safe") {
            invalid()
        }
    }

    /// @dev Returns as many bytes as three quarters of its gas pay for. Copying them would cost the caller as much.
    function _flood(bool refuse) private view {
        uint256 words = 1;
        while ((words * words) / 512 + 3 * words < (gasleft() * 3) / 4) words += 256;
        assembly ("memory-safe") {
            if refuse {
                revert(mload(64), mul(words, 32))
            }
            return(mload(64), mul(words, 32))
        }
    }
}
