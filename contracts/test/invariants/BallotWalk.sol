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
import {DrawnRoll, Member} from "./DrawnRolls.sol";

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
    uint256 private constant VOTERS = 40;
    /// @dev Short rolls draw on the wallet and the lowest keys alone, so that ties and full turnouts are common.
    uint256 private constant REGULARS = 6;
    bytes32 private constant VALID_SIGNATURE = bytes32(bytes4(0x1626ba7e));

    /// @dev Ascending. All have keys but `_wallet`, which is a contract.
    address[] private _voters;
    mapping(address voter => uint256) private _keys;
    address private _wallet;
    bool private _walletAccepts;
    Signature[] private _signatures;
    /// @dev The roll that is being published.
    DrawnRoll private _drawn;

    constructor() {
        _ballots = IBallots(_deploy("Ballots", ""));
        _wallet = _deploy("Puppet", "");
        address[] memory voters = new address[](VOTERS);
        voters[0] = _wallet;
        for (uint256 key = 1; key < voters.length; ++key) _keys[voters[key] = VM.addr(key)] = key;
        _voters = Arrays.sort(voters);
    }

    function correct(uint256 seed) external step(seed) {
        BallotView memory b = _pick();
        if (b.status != BallotStatus.Draft && !_oneIn(5)) return;
        if (_oneIn(2)) _publish(b.id, _oneIn(20));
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
        _castVotes(_open(_pick()), 1 + _below(3));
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
        string[14] memory states = [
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
            "Misdirected",
            "Vote from a later page",
            "Winner on several pages",
            "Refused from a dropped page"
        ];
        for (uint256 i; i < states.length; ++i) _requireReached(states[i]);
        _requireMostCallsSucceeded();
    }

    function _castVotes(BallotView memory b, uint256 count) private {
        for (; count > 0; --count) {
            address voter = _aVoter(b);
            uint256 choices = _choices(b);
            (bool listed, Membership memory membership) = _membership(b.id, voter);
            (bool ok, ) = _try(voter, address(_ballots), 0, abi.encodeCall(IBallots.vote, (b.id, membership, choices)));
            require(ok == (listed && _enter(b, voter, choices, block.timestamp)), "A direct vote was misjudged");
            if (ok && membership.index >= PAGE_SIZE) _reach("Vote from a later page");
            b = _look(b.id);
            if (b.status != BallotStatus.Open) return;
            VM.warp(block.timestamp + _below(3));
            b = _look(b.id);
        }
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
        bool isLong = _oneIn(8);
        _publish(_inPlay[slot], isLong);
        if (isLong && _oneIn(3)) _publish(_inPlay[slot], _oneIn(4));
        return _look(_inPlay[slot]);
    }

    /// @dev Mostly opens a Draft, for a step that needs it open. One that cannot open is given up.
    function _open(BallotView memory b) private returns (BallotView memory) {
        if (b.status != BallotStatus.Draft || _oneIn(15)) return b;
        if (!_chairs(b.id, abi.encodeCall(IBallots.open, (b.id)))) {
            _chairs(b.id, abi.encodeCall(IBallots.cancel, (b.id)));
            return _look(b.id);
        }

        Books storage books = _books[b.id];
        require(books.rollComplete, "Opened on part of a roll");
        require(b.roll.size == books.roll.size && b.roll.totalWeight == books.roll.totalWeight, "The roll is off");
        for (uint256 i; i < books.former.length; ++i) _tryFormerPlace(b.id, books.former[i]);
        if (books.roll.size > PAGE_SIZE) _castVotes(_look(b.id), _below(books.roll.members.length + 1));
        return _look(b.id);
    }

    /// @dev These calls are meant to fail, so they do not count towards the walk's share of successes.
    function _tryFormerPlace(uint256 id, Member memory former) private {
        (bool listed, Membership memory place) = _membership(id, former.voter);
        if (listed && keccak256(abi.encode(place)) == keccak256(abi.encode(former.place))) return;

        VM.prank(former.voter);
        (bool ok, ) = address(_ballots).call(abi.encodeCall(IBallots.vote, (id, former.place, 0)));
        require(!ok, "A replaced roll admitted a voter");
        if (former.place.index / PAGE_SIZE > (_books[id].roll.size - 1) / PAGE_SIZE)
            _reach("Refused from a dropped page");
    }

    function _publish(uint256 id, bool isLong) private {
        address[] memory voters = _someVoters(isLong);
        if (voters.length == 0) return;
        delete _drawn;
        bytes32[][] memory pages = _draw(_drawn, voters, isLong ? _severalPages() : voters.length);

        Books storage books = _books[id];
        for (uint256 page; page < pages.length; ++page) {
            bytes memory entries = abi.encodePacked(pages[page]);
            if (!_chairs(id, abi.encodeCall(IBallots.publishRollPage, (id, uint24(_drawn.size), 0, page, entries))))
                return;
            books.rollComplete = page == pages.length - 1;
            if (page != 0) continue;
            for (uint256 i; i < books.roll.members.length; ++i) books.former.push(books.roll.members[i]);
            _replace(books.roll, _drawn);
        }
    }

    function _replace(DrawnRoll storage roll, DrawnRoll storage drawn) private {
        roll.size = drawn.size;
        roll.totalWeight = drawn.totalWeight;
        delete roll.members;
        for (uint256 i; i < drawn.members.length; ++i) roll.members.push(drawn.members[i]);
    }

    function _someVoters(bool fromAll) private returns (address[] memory voters) {
        voters = new address[](VOTERS);
        uint256 count;
        for (uint256 i; i < VOTERS; ++i) {
            if ((fromAll || _keys[_voters[i]] < REGULARS) && !_oneIn(3)) voters[count++] = _voters[i];
        }
        return Arrays.splice(voters, 0, count);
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
        Member[] storage members = _books[b.id].roll.members;
        if (members.length == 0 || _oneIn(15)) return _voters[_below(_voters.length)];
        for (uint256 i; i < 4; ++i) {
            voter = members[_below(members.length)].voter;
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
        Member[] storage members = _books[id].roll.members;
        for (uint256 i; i < members.length; ++i) {
            if (members[i].voter == voter) return (true, members[i].place);
        }
        if (members.length != 0) membership = members[0].place;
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
