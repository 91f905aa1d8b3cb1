// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {
    BallotStatus,
    BallotView,
    IBallots,
    Membership,
    Method,
    Refusal,
    Rules,
    SignedVote,
    Wording
} from "../../src/ballots/IBallots.sol";
import {Puppet} from "../mocks/Puppet.sol";
import {BallotLedger} from "./BallotLedger.sol";
import {SmallRoll} from "./SmallRoll.sol";

/// @notice Ballots of every method, with direct votes and with signatures that are kept, replayed and misdirected.
contract BallotWalk is BallotLedger {
    struct Signature {
        /// Zero if it was signed for another contract or chain.
        uint256 ballotId;
        address voter;
        uint256 choices;
        uint32 signedAt;
        bytes signature;
        bool counted;
    }

    address private constant CHAIR = address(0xC4A1);
    bytes32 private constant VALID_SIGNATURE = bytes32(bytes4(0x1626ba7e));

    /// @dev Ascending. All have keys but `_wallet`, which is a contract.
    address[] private _voters;
    mapping(address voter => uint256) private _keys;
    address private _wallet;
    bool private _walletAccepts;
    Signature[] private _signatures;

    constructor() {
        _ballots = IBallots(_deploy("Ballots", ""));
        _wallet = _deploy("Puppet", "");
        address[] memory voters = new address[](6);
        voters[0] = _wallet;
        for (uint256 key = 1; key < voters.length; ++key) _keys[voters[key] = VM.addr(key)] = key;
        _voters = Arrays.sort(voters);
    }

    function correct(uint256 seed) external step(seed) {
        BallotView memory b = _pick();
        if (b.status != BallotStatus.Draft && !_oneIn(5)) return;
        if (_oneIn(2)) _publish(b.id);
        else if (_chairs(b.id, abi.encodeCall(IBallots.amend, (b.id, _wording(), _rules())))) _reach("Amended");
    }

    function end(uint256 seed) external step(seed) {
        BallotView memory b = _pick();
        if (_oneIn(4)) {
            _chairs(b.id, abi.encodeCall(IBallots.cancel, (b.id)));
            return;
        }
        b = _open(b);
        if (b.rules.closesAt == 0 || _oneIn(10)) _chairs(b.id, abi.encodeCall(IBallots.close, (b.id)));
        else _skipTo(b.rules.closesAt);
    }

    function vote(uint256 seed) external step(seed) {
        BallotView memory b = _open(_pick());
        for (uint256 i = _below(3); i < 3; ++i) {
            address voter = _aVoter(b);
            uint256 choices = _choices(b);
            (bool listed, Membership memory membership) = _membership(b.id, voter);
            (bool ok, ) = _try(voter, address(_ballots), 0, abi.encodeCall(IBallots.vote, (b.id, membership, choices)));
            require(ok == (listed && _enter(b, voter, choices, block.timestamp)), "A direct vote was misjudged");
            b = _look(b.id);
            if (b.status != BallotStatus.Open) return;
            VM.warp(block.timestamp + _below(3));
            b = _look(b.id);
        }
    }

    /// @dev Signs a vote and keeps it back, for a later batch to come across.
    function sign(uint256 seed) external step(seed) {
        _sign(_open(_pick()));
    }

    function relay(uint256 seed) external step(seed) {
        BallotView memory b = _open(_pick());
        SignedVote[] memory votes = new SignedVote[](1 + _below(4));
        uint256[] memory picks = new uint256[](votes.length);
        for (uint256 i; i < votes.length; ++i) {
            if (_signatures.length < 8 || !_oneIn(3)) picks[i] = _sign(b);
            else picks[i] = _signatures.length - 1 - _below(8);
            Signature memory s = _signatures[picks[i]];
            (, Membership memory m) = _membership(b.id, s.voter);
            votes[i] = SignedVote(s.voter, m.index, m.weight, m.proof, s.choices, s.signedAt, s.signature);
        }

        (bool ok, bytes memory answer) = _try(
            ELSEWHERE,
            address(_ballots),
            0,
            abi.encodeCall(IBallots.voteBySignatures, (b.id, votes))
        );
        for (uint256 i; i < votes.length; ++i) {
            _judge(b, _signatures[picks[i]], ok && abi.decode(answer, (Refusal[]))[i] == Refusal.None);
        }
        _look(b.id);
    }

    function changeWallet(uint256 seed) external step(seed) {
        _walletAccepts = _oneIn(2);
        if (_walletAccepts)
            Puppet(payable(_wallet)).behave(Puppet.Mode.Answer, 0, address(0), abi.encode(VALID_SIGNATURE));
        else _misbehave(_wallet, address(_ballots), abi.encodeCall(IBallots.close, (_inPlay[0])));
    }

    function checkWentEverywhere() external view {
        for (uint256 i; i < _outcomes.length; ++i) _requireReached(_outcomes[i]);
        string[11] memory states = [
            "Amended",
            "Cancelled",
            "Runoff",
            "Closed by the chair",
            "Closed by time",
            "Closed by turnout",
            "Changed vote",
            "Signed by a key",
            "Signed by a wallet",
            "Replayed",
            "Misdirected"
        ];
        for (uint256 i; i < states.length; ++i) _requireReached(states[i]);
        _requireMostCallsSucceeded();
    }

    function _judge(BallotView memory b, Signature storage s, bool counted) private {
        (bool listed, ) = _membership(b.id, s.voter);
        // The wallet does not read what it is asked about, so its word is all that there is to go by.
        bool genuine = s.voter == _wallet ? _walletAccepts : s.ballotId == b.id;
        require(
            counted == (listed && genuine && _enter(b, s.voter, s.choices, s.signedAt)),
            "A signed vote was misjudged"
        );
        if (counted) _reach(s.voter == _wallet ? "Signed by a wallet" : "Signed by a key");
        if (s.voter == _wallet) return;

        require(!(counted && s.counted), "A signature counted twice");
        if (s.counted) _reach("Replayed");
        if (!genuine) _reach("Misdirected");
        s.counted = s.counted || counted;
    }

    function _sign(BallotView memory b) private returns (uint256 position) {
        Signature memory s = Signature(
            b.id,
            _aVoter(b),
            _choices(b),
            uint32(block.timestamp + 1 - _below(10)),
            "",
            false
        );
        (uint256 chain, address home) = (
            block.chainid + (_oneIn(15) ? 1 : 0),
            _oneIn(15) ? ELSEWHERE : address(_ballots)
        );
        if (chain != block.chainid || home != address(_ballots) || b.status == BallotStatus.Draft) s.ballotId = 0;

        bytes32 domainType = keccak256(
            "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
        );
        bytes32 domain = keccak256(abi.encode(domainType, keccak256("Guildhall Ballots"), keccak256("1"), chain, home));
        if (s.voter != _wallet)
            s.signature = _signature(s.voter, keccak256(bytes.concat(hex"1901", domain, _voteHash(b, s))));
        _signatures.push(s);
        return _signatures.length - 1;
    }

    /// @dev A ballot in play. One that is over mostly makes way for a new Draft.
    function _pick() private returns (BallotView memory b) {
        uint256 slot = _below(_inPlay.length);
        if (_inPlay[slot] != 0) {
            b = _look(_inPlay[slot]);
            if (b.status < BallotStatus.Closed || _oneIn(8)) return b;
        }
        for (bool ok; !ok;)
            (ok, ) = _try(CHAIR, address(_ballots), 0, abi.encodeCall(IBallots.newBallot, (_wording(), _rules())));
        _inPlay[slot] = _ballots.ballotCount();
        _publish(_inPlay[slot]);
        return _look(_inPlay[slot]);
    }

    /// @dev Mostly opens a Draft, for a step that needs it open. One that cannot open is given up.
    function _open(BallotView memory b) private returns (BallotView memory) {
        if (b.status != BallotStatus.Draft || _oneIn(15)) return b;
        if (!_chairs(b.id, abi.encodeCall(IBallots.open, (b.id))))
            _chairs(b.id, abi.encodeCall(IBallots.cancel, (b.id)));
        return _look(b.id);
    }

    function _publish(uint256 id) private {
        bytes32[] memory entries = new bytes32[](_voters.length);
        (uint256 size, bool weighted) = (0, _oneIn(3));
        for (uint256 i; i < _voters.length; ++i) {
            if (!_oneIn(3)) entries[size++] = SmallRoll.entry(_voters[i], weighted ? _amount(93) : 1);
        }
        entries = Arrays.splice(entries, 0, size);
        bytes memory call = abi.encodeCall(
            IBallots.publishRollPage,
            (id, uint24(size), 0, 0, abi.encodePacked(entries))
        );
        if (_chairs(id, call)) _books[id].entries = entries;
    }

    function _chairs(uint256 id, bytes memory data) private returns (bool ok) {
        address caller = _oneIn(15) ? ELSEWHERE : CHAIR;
        (ok, ) = _try(caller, address(_ballots), 0, data);
        require(!ok || caller == CHAIR, "An outsider chaired");
        _look(id);
    }

    function _wording() private returns (Wording memory wording) {
        wording.title = "A question";
        wording.proposals = new string[](_oneIn(10) ? 32 : 2 + _below(3));
        for (uint256 i; i < wording.proposals.length; ++i)
            wording.proposals[i] = string(abi.encodePacked(uint8(65 + i)));
    }

    function _rules() private returns (Rules memory rules) {
        rules.method = Method(_below(3));
        rules.maxChoices = rules.method == Method.Approval ? uint8(_below(3)) : 0;
        rules.changeable = _oneIn(2);
        rules.closesAt = _oneIn(3) ? 0 : uint32(block.timestamp + 1 + _below(30 days));
        rules.quorum = uint96(_oneIn(2) ? 0 : _below(4));
    }

    /// @dev Mostly a member of the roll whose vote could count.
    function _aVoter(BallotView memory b) private returns (address voter) {
        bytes32[] storage entries = _books[b.id].entries;
        if (entries.length == 0 || _oneIn(15)) return _voters[_below(_voters.length)];
        for (uint256 i; i < 4; ++i) {
            voter = address(bytes20(entries[_below(entries.length)]));
            if (b.rules.changeable || !_books[b.id].latest[voter].cast) break;
        }
    }

    /// @dev Mostly a run of distinct proposals that the ballot allows.
    function _choices(BallotView memory b) private returns (uint256 choices) {
        if (_oneIn(15)) return _below(5) + 256 * _below(5);
        if (_oneIn(8)) return 0;
        uint256 proposals = b.tallies.length - 1;
        uint256 start = _below(proposals);
        for (uint256 left = 1 + _below(_mostChoices(b)); left > 0; --left)
            choices = choices * 256 + 1 + ((start + left) % proposals);
    }

    /// @dev Someone who is not listed borrows the first voter's.
    function _membership(uint256 id, address voter) private view returns (bool listed, Membership memory membership) {
        bytes32[] memory entries = _books[id].entries;
        for (uint256 i; i < entries.length; ++i) {
            if (address(bytes20(entries[i])) == voter) return (true, SmallRoll.membership(entries, i));
        }
        if (entries.length != 0) membership = SmallRoll.membership(entries, 0);
    }

    function _signature(address voter, bytes32 digest) private view returns (bytes memory) {
        (uint8 v, bytes32 r, bytes32 s) = VM.sign(_keys[voter], digest);
        return abi.encodePacked(r, s, v);
    }

    function _voteHash(BallotView memory b, Signature memory s) private pure returns (bytes32) {
        bytes32 voteType = keccak256(
            "Vote(uint256 ballotId,bytes32 seal,address voter,uint256 choices,uint32 signedAt)"
        );
        return keccak256(abi.encode(voteType, b.id, b.seal, s.voter, s.choices, s.signedAt));
    }
}
