// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {VoterSignature} from "../ballots/VoterSignature.sol";
import {ChainBlock} from "../libraries/ChainBlock.sol";
import {NoStrayCalls} from "../libraries/NoStrayCalls.sol";

/// @notice One page of a message that may be too long for a transaction.
struct MessagePage {
    bytes32 topic;
    /// The hash of each of the message's pages, in order.
    bytes32[] hashes;
    uint8 number;
    bytes data;
}

struct MessageView {
    /// The hash of its pages' hashes, or zero if the teller has no message on the topic.
    bytes32 digest;
    /// The block of each page.
    uint40[] blocks;
}

/// @notice Where the tellers of secret meetings post their messages. Each account has at most one on each topic, and it
/// never changes. The contract reads none and knows no meeting: readers look up the tellers that an agenda names.
/// @dev Pages live in events. A message stands only once they are all in, so one that was broken off can be begun anew.
contract Tellers is ChainBlock, EIP712("Guildhall Tellers", "1"), NoStrayCalls {
    /// @dev Room for a shuffle of 2,000 papers with 20 rankings each.
    uint256 private constant MOST_PAGES = 128;

    struct Pages {
        uint8 count;
        uint8 posted;
        uint40[MOST_PAGES] blocks;
    }

    bytes32 private constant MESSAGE_TYPEHASH = keccak256(
        "TellerMessage(address teller,bytes32 topic,bytes32[] pages)"
    );

    /// @notice How many messages stand.
    uint256 public messageCount;

    mapping(bytes32 topic => mapping(address teller => bytes32 digest)) private _digests;
    mapping(bytes32 topic => mapping(address teller => mapping(bytes32 digest => Pages))) private _pages;

    event PagePosted(bytes32 indexed topic, address indexed teller, bytes32 indexed digest, uint8 number, bytes data);

    error AlreadyPosted();
    error InvalidMessagePage();
    error MessageNotSigned();

    /// @notice Posts a page of the caller's message. Pages can come in any order.
    function post(MessagePage calldata page) external {
        _post(msg.sender, _digestOf(page), page);
    }

    /// @notice Anyone may send it. One signature serves for all the pages of a message.
    function postBySignature(address teller, MessagePage calldata page, bytes calldata signature) external {
        bytes32 digest = _digestOf(page);
        bytes32 hash = _hashTypedDataV4(keccak256(abi.encode(MESSAGE_TYPEHASH, teller, page.topic, digest)));
        if (teller == address(0) || !VoterSignature.isBy(teller, hash, signature)) revert MessageNotSigned();

        _post(teller, digest, page);
    }

    /// @notice For each topic, the message of each teller.
    function getMessages(
        bytes32[] calldata topics,
        address[] calldata tellers
    ) external view returns (MessageView[][] memory found) {
        found = new MessageView[][](topics.length);
        for (uint256 i; i < topics.length; ++i) {
            found[i] = new MessageView[](tellers.length);
            for (uint256 j; j < tellers.length; ++j) found[i][j] = _messageOf(topics[i], tellers[j]);
        }
    }

    function _post(address teller, bytes32 digest, MessagePage calldata page) private {
        Pages storage pages = _pages[page.topic][teller][digest];
        if (_digests[page.topic][teller] != 0 || pages.blocks[page.number] != 0) revert AlreadyPosted();

        pages.blocks[page.number] = _chainBlock();
        pages.count = uint8(page.hashes.length);
        if (++pages.posted == pages.count) {
            _digests[page.topic][teller] = digest;
            ++messageCount;
        }

        emit PagePosted(page.topic, teller, digest, page.number, page.data);
    }

    function _messageOf(bytes32 topic, address teller) private view returns (MessageView memory message) {
        message.digest = _digests[topic][teller];
        Pages storage pages = _pages[topic][teller][message.digest];
        message.blocks = new uint40[](pages.count);
        for (uint256 number; number < message.blocks.length; ++number) message.blocks[number] = pages.blocks[number];
    }

    /// @dev It is also how EIP-712 encodes the array.
    function _digestOf(MessagePage calldata page) private pure returns (bytes32) {
        uint256 count = page.hashes.length;
        if (count > MOST_PAGES || page.number >= count || keccak256(page.data) != page.hashes[page.number]) {
            revert InvalidMessagePage();
        }
        return keccak256(abi.encodePacked(page.hashes));
    }
}
