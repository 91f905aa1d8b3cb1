// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Signatures} from "../../libraries/Signatures.sol";
import {Asset} from "../Asset.sol";
import {LinkState} from "../Details.sol";
import {Conditions, Role} from "../IEscrow.sol";
import {Stakes} from "./Stakes.sol";

/// @notice What a seller signs to ask for money: the conditions of a purchase, with no buyer named.
/// The signed message has the title and the terms as its first two fields.
struct PayLink {
    address seller;
    address arbitrator;
    Asset asset;
    uint96 price;
    uint32 deadline;
    /// The time from which it cannot be paid.
    uint32 expiry;
    uint8 reviewDays;
    uint8 rulingDays;
    uint16 feeBps;
    bool paysSellerAtDeadline;
    /// Tells two links with the same conditions apart.
    uint32 salt;
}

/// @notice Agreements that start from a seller's signature.
/// @dev A link's hash is its EIP-712 digest.
abstract contract PayLinks is Stakes, EIP712 {
    bytes32 private constant LINK_TYPE = keccak256(
        // solhint-disable-next-line max-line-length, gas-small-strings
        "PayLink(string title,string terms,address seller,address arbitrator,address asset,uint96 price,uint32 deadline,uint32 expiry,uint8 reviewDays,uint8 rulingDays,uint16 feeBps,bool paysSellerAtDeadline,uint32 salt)"
    );

    error LinkExpired(uint32 expiry);
    error LinkNotSigned(address seller);

    /// @notice Pays a link's price. The caller becomes the first party, and the seller is on record as the creator.
    function payLink(
        PayLink memory link,
        string calldata title,
        string calldata terms,
        bytes calldata signature
    ) external payable nonReentrant returns (uint256 id) {
        bytes32 linkHash = _hashTypedDataV4(
            keccak256(abi.encode(LINK_TYPE, keccak256(bytes(title)), keccak256(bytes(terms)), link))
        );
        LinkState storage state = _unspentLink(linkHash, link.seller, link.arbitrator);
        if (block.timestamp >= link.expiry) revert LinkExpired(link.expiry);
        if (!Signatures.isSignedBy(link.seller, linkHash, signature)) revert LinkNotSigned(link.seller);

        Conditions memory agreed = Conditions({
            first: msg.sender,
            second: link.seller,
            arbitrator: link.arbitrator,
            asset: link.asset,
            firstStake: link.price,
            secondStake: 0,
            deadline: link.deadline,
            payBy: 0,
            rulingDays: link.rulingDays,
            feeBps: link.feeBps,
            paysSecondAtDeadline: link.paysSellerAtDeadline
        });
        id = _nextId();
        state.agreementId = uint128(id);
        _create(id, agreed, link.reviewDays, title, terms, Role.Second, Role.First, state.answer);
    }
}
