// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {AgreementDetails} from "../../src/escrow/Details.sol";
import {IEscrow} from "../../src/escrow/IEscrow.sol";
import {Views} from "../../src/escrow/annex/Views.sol";
import {TestDollar} from "../../src/testing/TestDollar.sol";
import {RollProofs} from "./RollProofs.sol";
import {Walk} from "./Walk.sol";

/// @notice Ether and two awkward tokens, among plain accounts, hostile contracts and a jury.
abstract contract EscrowWorld is Walk {
    /// @dev The last three people are the jurors, who take no other role.
    uint256 internal constant PEOPLE = 9;
    uint256 internal constant FIRST_JUROR = 6;
    uint8 internal constant THRESHOLD = 2;

    IEscrow internal _escrow;
    /// @dev Another deployment, in which no signature made for `_escrow` may act.
    address internal _twin;
    address internal _ballots;
    address internal _jury;
    bytes32[] internal _juryRoll;
    address[PEOPLE] internal _people;
    address[3] internal _assets;
    /// @dev Zero for those who never sign.
    mapping(address person => uint256) internal _keys;

    constructor() {
        _escrow = IEscrow(_deploy("Escrow", abi.encode(0)));
        _twin = _deploy("Escrow", abi.encode(0));
        _ballots = _deploy("Ballots", "");
        _assets = [address(0), _deploy("TestDollar", ""), _deploy("QuirkyToken", "")];

        address[] memory jurors = new address[](PEOPLE - FIRST_JUROR);
        for (uint256 i; i < PEOPLE; ++i) {
            address person = _funded(_newPerson(i));
            _people[i] = person;
            for (uint256 asset = 1; asset < _assets.length; ++asset) _supply(TestDollar(_assets[asset]), person);
            if (i < FIRST_JUROR) continue;
            jurors[i - FIRST_JUROR] = person;
            _juryRoll.push(RollProofs.entry(person, 1));
        }
        _jury = _deploy("Jury", abi.encode(_escrow, _ballots, jurors, THRESHOLD));
    }

    function _anyone() internal returns (address) {
        return _people[_below(PEOPLE)];
    }

    function _personOf(address account) internal view returns (uint256 person) {
        while (_people[person] != account) ++person;
    }

    function _details(uint256 id) internal view returns (AgreementDetails memory) {
        uint256[] memory ids = new uint256[](1);
        ids[0] = id;
        return Views(address(_escrow)).getDetails(ids)[0];
    }

    function _balance(address asset, address account) internal view returns (uint256) {
        return asset == address(0) ? account.balance : IERC20(asset).balanceOf(account);
    }

    /// @dev The other address at which a person may ask to be paid.
    function _payeeOf(address person) internal pure returns (address) {
        return address(~uint160(person));
    }

    /// @dev Every other person, and the last juror, whose address is then the highest of the three.
    function _isContract(uint256 person) internal pure returns (bool) {
        return person < FIRST_JUROR ? person % 2 == 1 : person == PEOPLE - 1;
    }

    function _newPerson(uint256 i) private returns (address person) {
        if (_isContract(i)) return _deploy("Puppet", "");
        if (i >= FIRST_JUROR) return address(uint160(0x1000 + i));
        person = VM.addr(1 + i);
        _keys[person] = 1 + i;
    }

    function _supply(TestDollar token, address person) private {
        token.mint(person, 2 ** 128);
        VM.prank(person);
        token.approve(address(_escrow), type(uint256).max);
        VM.prank(person);
        token.approve(_twin, type(uint256).max);
    }
}
