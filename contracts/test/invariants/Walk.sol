// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Puppet} from "../mocks/Puppet.sol";

/// @notice The cheatcodes of Hardhat's test runner that the walks use.
interface Vm {
    function addr(uint256 key) external pure returns (address);
    function sign(uint256 key, bytes32 digest) external pure returns (uint8 v, bytes32 r, bytes32 s);
    function getCode(string calldata name) external view returns (bytes memory);
    function envOr(string calldata name, string calldata otherwise) external view returns (string memory);
    function readFile(string calldata path) external view returns (string memory);
    function parseBytes(string calldata text) external pure returns (bytes memory);
    function deal(address account, uint256 balance) external;
    function prank(address sender) external;
    function warp(uint256 time) external;
    function chainId(uint256 id) external;
    function snapshotState() external returns (uint256);
    function revertToStateAndDelete(uint256 snapshot) external returns (bool);
}

/// @notice A random walk through a contract. The fuzzer picks the steps, and gives each a seed for its choices.
/// Most calls are sensible, so that the walk gets somewhere; about one choice in ten is left to chance.
abstract contract Walk {
    Vm internal constant VM = Vm(address(uint160(uint256(keccak256("hevm cheat code")))));
    /// @dev Where a receiver that cannot take money has it sent.
    address internal constant ELSEWHERE = address(0xE15E);

    uint256 private _random;
    uint256 private _calls;
    uint256 private _successes;
    mapping(string state => bool) private _reached;

    error NeverReached(string state);
    error TooFewCallsSucceeded(uint256 successes, uint256 calls);

    modifier step(uint256 seed) {
        _random = uint256(keccak256(abi.encode(_random, seed)));
        _;
    }

    constructor() {
        VM.warp(2_000_000_000);
    }

    function _below(uint256 bound) internal returns (uint256) {
        _random = uint256(keccak256(abi.encode(_random)));
        return _random % bound;
    }

    function _oneIn(uint256 chances) internal returns (bool) {
        return _below(chances) == 0;
    }

    /// @dev From 1 to 2^bits - 1, as likely to be tiny as huge.
    function _amount(uint256 bits) internal returns (uint256) {
        return 1 + _below(2 ** (1 + _below(bits)) - 1);
    }

    /// @dev Jumps to `time` or the second before it, if that is ahead.
    function _skipTo(uint256 time) internal {
        if (time > block.timestamp) VM.warp(time - _below(2));
    }

    function _try(
        address from,
        address to,
        uint256 value,
        bytes memory data
    ) internal returns (bool ok, bytes memory answer) {
        VM.prank(from);
        (ok, answer) = to.call{value: value, gas: 3_000_000}(data);
        ++_calls;
        if (ok) ++_successes;
    }

    function _deploy(string memory name, bytes memory arguments) internal returns (address deployed) {
        bytes memory code = bytes.concat(_codeOf(name), arguments);
        assembly ("memory-safe") {
            deployed := create(0, add(code, 32), mload(code))
        }
        require(deployed != address(0), name);
    }

    function _funded(address account) internal returns (address) {
        VM.deal(account, 2 ** 128);
        return account;
    }

    /// @dev Has a receiver accept, revert, burn its gas, return a flood of data, or send `callBack` to `target`.
    function _misbehave(address receiver, address target, bytes memory callBack) internal {
        Puppet(payable(receiver)).behave(Puppet.Mode(_below(uint256(Puppet.Mode.CallBack) + 1)), 0, target, callBack);
    }

    function _reach(string memory state) internal {
        _reached[state] = true;
    }

    function _requireReached(string memory state) internal view {
        if (!_reached[state]) revert NeverReached(state);
    }

    function _requireMostCallsSucceeded() internal view {
        if (_successes * 2 <= _calls) revert TooFewCallsSucceeded(_successes, _calls);
    }

    /// @dev From the build that ships, whatever these tests are compiled with, unless a fault is being planted.
    function _codeOf(string memory name) private view returns (bytes memory) {
        bool isPlanted = keccak256(bytes(VM.envOr("PLANTED", ""))) == keccak256(bytes(name));
        return isPlanted ? VM.parseBytes(VM.readFile("cache/mutation/planted.hex")) : VM.getCode(name);
    }
}
