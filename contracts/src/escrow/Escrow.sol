// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";
import {AgreementBook} from "./AgreementBook.sol";
import {Forwarder} from "./Forwarder.sol";
import {EscrowAnnex} from "./annex/EscrowAnnex.sol";
import {Arbitration} from "./money/Arbitration.sol";
import {PayLinks} from "./money/PayLinks.sol";
import {Settlements} from "./money/Settlements.sol";

/// @title Escrow agreements between two parties and an arbitrator
/// @notice Start with `IEscrow`. Every call that pays nothing in can also come signed, through `trustedForwarder()`.
/// @dev Calls that it does not have go to `EscrowAnnex`, which is made with it and can never be replaced.
contract Escrow is PayLinks, Settlements, Arbitration {
    address private immutable ANNEX;

    /// @param idOffset_ Zero, unless an earlier Escrow on the same site has the low ids.
    constructor(uint64 idOffset_) AgreementBook(idOffset_, address(new Forwarder())) EIP712("Guildhall Escrow", "2") {
        ANNEX = address(new EscrowAnnex(idOffset_, trustedForwarder()));
    }

    receive() external payable {
        revert NoStrayCalls.PlainEtherRefused();
    }

    /// @dev OpenZeppelin's `Proxy` is not memory-safe, which would turn off the compiler's inlining for the whole contract.
    // solhint-disable-next-line no-complex-fallback
    fallback(bytes calldata data) external payable returns (bytes memory) {
        if (!LowLevelCall.delegatecallNoReturn(ANNEX, data)) LowLevelCall.bubbleRevert();
        return LowLevelCall.returnData();
    }

    /// @notice The contract whose code runs the calls that are not in this one's.
    function annex() external view returns (address) {
        return ANNEX;
    }
}
