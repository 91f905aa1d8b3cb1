// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {OwnAddress} from "../libraries/OwnAddress.sol";
import {Text} from "../libraries/Text.sol";
import {Bank} from "./Bank.sol";

/// @notice A bank, and one account in it. Times are Unix seconds, and zero until they happen.
struct BankView {
    Bank bank;
    address owner;
    address pendingOwner;
    uint16 claimDays;
    uint40 destroyedAt;
    uint256 claimsEndAt;
    uint40 sweptAt;
    /// All the ether that the bank holds.
    uint256 holdings;
    /// The block of its `BankOpened` event.
    uint40 openedBlock;
    uint256 accountBalance;
    uint40 accountLastBlock;
}

/// @title Opens banks, and tells them from look-alikes
contract BankFactory is ChainBlock, NoStrayCalls {
    Bank[] private _banks;
    mapping(Bank bank => uint40) private _openedBlock;

    event BankOpened(Bank indexed bank, address indexed owner, address indexed by, uint16 claimDays, string name);

    error UnknownBank(Bank bank);

    /// @param claimDays How long depositors get to withdraw after destruction: zero, or 7 to 365. It never changes.
    function newBank(string calldata name, address owner, uint16 claimDays) external returns (Bank bank) {
        Text.checkRequired(name, Text.LINE_LIMIT);

        bytes memory code = bytes.concat(bankCreationCode(), abi.encode(owner, claimDays));
        bank = new Bank{salt: OwnAddress.salt(name, code)}(owner, claimDays);
        _banks.push(bank);
        _openedBlock[bank] = _chainBlock();

        emit BankOpened(bank, owner, msg.sender, claimDays, name);
    }

    function bankCount() external view returns (uint256) {
        return _banks.length;
    }

    /// @notice Up to `count` banks in the order they were opened, from position `start` (the first is 0).
    function getBanks(uint256 start, uint256 count, address account) external view returns (BankView[] memory views) {
        views = new BankView[](Math.min(count, Math.saturatingSub(_banks.length, start)));
        for (uint256 i; i < views.length; ++i) views[i] = getBank(_banks[start + i], account);
    }

    function getBank(Bank bank, address account) public view returns (BankView memory) {
        if (!isBank(bank)) revert UnknownBank(bank);
        return
            BankView({
                bank: bank,
                owner: bank.owner(),
                pendingOwner: bank.pendingOwner(),
                claimDays: bank.claimDays(),
                destroyedAt: bank.destroyedAt(),
                claimsEndAt: bank.claimsEndAt(),
                sweptAt: bank.sweptAt(),
                holdings: address(bank).balance,
                openedBlock: _openedBlock[bank],
                accountBalance: bank.balanceOf(account),
                accountLastBlock: bank.lastBlockOf(account)
            });
    }

    function isBank(Bank bank) public view returns (bool) {
        return _openedBlock[bank] != 0;
    }

    /// @notice With it, anyone can work out a bank's address beforehand: see `OwnAddress`.
    function bankCreationCode() public pure returns (bytes memory) {
        return type(Bank).creationCode;
    }
}
