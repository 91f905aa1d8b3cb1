// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {NoStrayCalls} from "../../libraries/NoStrayCalls.sol";
import {AgreementBook} from "../AgreementBook.sol";
import {Answers} from "./Answers.sol";
import {Changes} from "./Changes.sol";
import {Requests} from "./Requests.sol";
import {Views} from "./Views.sol";

/// @notice The part of Escrow that does not fit in it: its views, and calls that move no money.
/// Send them to Escrow's address, which runs this code on its own storage. A call sent here has no effect on Escrow.
contract EscrowAnnex is Views, Requests, Changes, Answers, NoStrayCalls {
    constructor(uint64 idOffset_, address forwarder) AgreementBook(idOffset_, forwarder) {}
}
