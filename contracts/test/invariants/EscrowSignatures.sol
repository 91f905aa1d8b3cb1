// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ERC2771Context} from "@openzeppelin/contracts/metatx/ERC2771Context.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Nonces} from "@openzeppelin/contracts/utils/Nonces.sol";
import {Forwarder, SignedAction} from "../../src/escrow/Forwarder.sol";
import {PayLink, PayLinks} from "../../src/escrow/money/PayLinks.sol";
import {EscrowWorld} from "./EscrowWorld.sol";

/// @notice Signs actions and links, and tries each signature everywhere that it must not act.
abstract contract EscrowSignatures is EscrowWorld {
    struct Spent {
        address by;
        address to;
        uint256 value;
        bytes data;
    }

    string internal constant TITLE = "A deal";
    address private constant RELAY = address(0x4E1A);
    bytes32 private constant DOMAIN_TYPE = keccak256(
        "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
    );
    bytes32 private constant ACTION_TYPE = keccak256(
        "SignedAction(address signer,address to,bytes data,uint256 nonce,uint32 expiry)"
    );
    bytes32 private constant LINK_TYPE = keccak256(
        "PayLink(string title,string terms,address seller,address arbitrator,address asset,uint96 price,uint32 deadline,uint32 expiry,uint8 reviewDays,uint8 rulingDays,uint16 feeBps,bool paysSellerAtDeadline,uint32 salt)"
    );

    /// @dev The calls that carried the latest action and the latest link to act.
    Spent[2] private _spent;
    mapping(address signer => mapping(uint256 key => uint256)) private _timesUsed;

    function checkNoSignatureActsAgain() external {
        for (uint256 i; i < _spent.length; ++i) {
            Spent memory call = _spent[i];
            if (call.to != address(0)) _mustFail(call.by, call.to, call.value, call.data, "A signature acted twice");
        }
    }

    /// @dev Has a relay send `data` to Escrow in `signer`'s name.
    function _trySigned(address signer, bytes memory data) internal returns (bool ok) {
        address forwarder = _forwarderOf(address(_escrow));
        uint256 key = _below(3);
        uint256 nonce = (key << 64) | _timesUsed[signer][key];
        uint32 expiry = uint32(block.timestamp + _below(20) * 1 days);
        SignedAction memory action = SignedAction(signer, address(_escrow), data, nonce, expiry);
        bytes32 content = keccak256(abi.encode(ACTION_TYPE, signer, _escrow, keccak256(data), nonce, expiry));
        bytes memory signature = _sign(signer, _typed("Guildhall Forwarder", "1", forwarder, content));
        bytes memory sent = abi.encodeCall(Forwarder.execute, (action, signature));

        _misuseAction(forwarder, sent);
        bool revoked = _oneIn(30);
        if (revoked) {
            VM.prank(signer);
            Forwarder(payable(forwarder)).revoke(nonce);
            _reach("Action revoked");
        }
        (ok, ) = _try(RELAY, forwarder, 0, sent);
        if (ok || revoked) ++_timesUsed[signer][key];
        if (!ok) return false;

        require(!revoked && block.timestamp < expiry, "A signature acted after its end");
        require(_refusalOf(forwarder, sent) == Nonces.InvalidAccountNonce.selector, "A signature was not spent");
        _spent[0] = Spent(RELAY, forwarder, 0, sent);
        _reach("Signed action");
    }

    function _linkHash(PayLink memory link) internal view returns (bytes32) {
        bytes32 content = keccak256(abi.encode(LINK_TYPE, keccak256(bytes(TITLE)), keccak256(""), link));
        return _typed("Guildhall Escrow", "2", address(_escrow), content);
    }

    /// @return payment The call that pays the link, which has by now been tried elsewhere and in altered forms.
    function _signLink(PayLink memory link, address buyer, uint256 value) internal returns (bytes memory payment) {
        bytes memory signature = _sign(link.seller, _linkHash(link));
        payment = abi.encodeCall(PayLinks.payLink, (link, TITLE, "", signature));

        _mustFail(buyer, _twin, value, payment, "A signature acted on another contract");
        _mustFailOnAnotherChain(buyer, address(_escrow), value, payment);
        bytes memory altered = abi.encodeCall(PayLinks.payLink, (link, TITLE, "Other terms", signature));
        _mustFail(buyer, address(_escrow), value, altered, "A signature acted on another agreement");
        link.salt ^= 1;
        altered = abi.encodeCall(PayLinks.payLink, (link, TITLE, "", signature));
        link.salt ^= 1;
        _mustFail(buyer, address(_escrow), value, altered, "A signature acted on another agreement");
    }

    function _linkWasPaid(address buyer, uint256 value, bytes memory payment) internal {
        _spent[1] = Spent(buyer, address(_escrow), value, payment);
        _reach("Link paid");
    }

    /// @dev Any refusal but the signature's own could be chance, so no other will do.
    function _misuseAction(address forwarder, bytes memory sent) private {
        (SignedAction memory action, bytes memory signature) = abi.decode(Bytes.slice(sent, 4), (SignedAction, bytes));
        if (block.timestamp >= action.expiry) return;

        require(_isNotSigned(_forwarderOf(_twin), sent), "A signature acted on another contract");
        uint256 chain = block.chainid;
        VM.chainId(chain + 1);
        require(_isNotSigned(forwarder, sent), "A signature acted on another chain");
        VM.chainId(chain);

        action.to = _jury;
        sent = abi.encodeCall(Forwarder.execute, (action, signature));
        require(_isNotSigned(forwarder, sent), "A signature acted on another contract");
        action.to = address(_escrow);
        // The last byte of the first argument, which in most calls is the agreement's id.
        action.data[35] ^= 0x01;
        sent = abi.encodeCall(Forwarder.execute, (action, signature));
        require(_isNotSigned(forwarder, sent), "A signature acted on another agreement");
    }

    function _isNotSigned(address forwarder, bytes memory sent) private returns (bool) {
        return _refusalOf(forwarder, sent) == Forwarder.ActionNotSigned.selector;
    }

    function _refusalOf(address forwarder, bytes memory sent) private returns (bytes4) {
        (bool ok, bytes memory answer) = forwarder.call(sent);
        return ok ? bytes4(0) : bytes4(answer);
    }

    function _mustFailOnAnotherChain(address from, address to, uint256 value, bytes memory data) private {
        uint256 chain = block.chainid;
        VM.chainId(chain + 1);
        _mustFail(from, to, value, data, "A signature acted on another chain");
        VM.chainId(chain);
    }

    function _mustFail(address from, address to, uint256 value, bytes memory data, string memory complaint) private {
        VM.prank(from);
        (bool ok, ) = to.call{value: value, gas: 3_000_000}(data);
        require(!ok, complaint);
    }

    function _sign(address signer, bytes32 hash) private view returns (bytes memory) {
        (uint8 v, bytes32 r, bytes32 s) = VM.sign(_keys[signer], hash);
        return abi.encodePacked(r, s, v);
    }

    function _forwarderOf(address escrow) private view returns (address) {
        return ERC2771Context(escrow).trustedForwarder();
    }

    function _typed(
        bytes memory name,
        bytes memory version,
        address verifier,
        bytes32 content
    ) private view returns (bytes32) {
        bytes32 domain = keccak256(
            abi.encode(DOMAIN_TYPE, keccak256(name), keccak256(version), block.chainid, verifier)
        );
        return keccak256(abi.encodePacked(hex"1901", domain, content));
    }
}
