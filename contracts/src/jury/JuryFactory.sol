// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IBallots} from "../ballots/IBallots.sol";
import {IEscrow} from "../escrow/IEscrow.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {OwnAddress} from "../libraries/OwnAddress.sol";
import {Text} from "../libraries/Text.sol";
import {Jury} from "./Jury.sol";

/// @notice A jury as the factory knows it. All but `jury` are empty for an address that it did not form.
struct JuryView {
    Jury jury;
    address[] members;
    uint8 threshold;
    /// The block of its `JuryFormed` event.
    uint40 formedBlock;
}

/// @title Forms juries, and tells them from look-alikes
contract JuryFactory is ChainBlock, NoStrayCalls {
    IEscrow private immutable ESCROW;
    IBallots private immutable BALLOTS;

    Jury[] private _juries;
    mapping(Jury jury => uint40) private _formedBlock;

    event JuryFormed(Jury indexed jury, address indexed by, string name);

    constructor(IEscrow escrow_, IBallots ballots_) {
        ESCROW = escrow_;
        BALLOTS = ballots_;
    }

    /// @param members 3 to 15 addresses in ascending order.
    /// @param threshold The fewest votes that make a verdict: more than half of the members.
    function newJury(string calldata name, address[] calldata members, uint8 threshold) external returns (Jury jury) {
        Text.checkRequired(name, Text.LINE_LIMIT);

        bytes memory code = bytes.concat(juryCreationCode(), abi.encode(ESCROW, BALLOTS, members, threshold));
        jury = new Jury{salt: OwnAddress.salt(name, code)}(ESCROW, BALLOTS, members, threshold);
        _juries.push(jury);
        _formedBlock[jury] = _chainBlock();

        emit JuryFormed(jury, msg.sender, name);
    }

    function escrow() external view returns (IEscrow) {
        return ESCROW;
    }

    function ballots() external view returns (IBallots) {
        return BALLOTS;
    }

    function juryCount() external view returns (uint256) {
        return _juries.length;
    }

    function isJury(Jury jury) public view returns (bool) {
        return _formedBlock[jury] != 0;
    }

    function getJury(Jury jury) public view returns (JuryView memory found) {
        found.jury = jury;
        if (isJury(jury)) found = JuryView(jury, jury.members(), jury.threshold(), _formedBlock[jury]);
    }

    /// @notice Up to `count` juries in the order they were formed, from position `start` (the first is 0).
    function getJuries(uint256 start, uint256 count) external view returns (JuryView[] memory views) {
        views = new JuryView[](Math.min(count, Math.saturatingSub(_juries.length, start)));
        for (uint256 i; i < views.length; ++i) views[i] = getJury(_juries[start + i]);
    }

    /// @notice With it, anyone can work out a jury's address beforehand: see `OwnAddress`.
    function juryCreationCode() public pure returns (bytes memory) {
        return type(Jury).creationCode;
    }
}
