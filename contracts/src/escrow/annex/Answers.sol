// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Text} from "../../libraries/Text.sol";
import {Agreement} from "../Agreement.sol";
import {AgreementBook} from "../AgreementBook.sol";
import {Checks} from "../Checks.sol";
import {Answer} from "../Details.sol";
import {State} from "../State.sol";

/// @notice What an arbitrator says before a ruling.
abstract contract Answers is AgreementBook {
    using Checks for Agreement;
    using Checks for State;

    event RoleAnswered(uint256 indexed id, address by, bool accepts, uint40 previousBlock);
    event LinkAnswered(bytes32 indexed linkHash, address indexed arbitrator, address seller, bool accepts);
    /// @param member Whom the arbitrator says it speaks for. Believe it only of a jury.
    event Asked(uint256 indexed id, address by, address member, string question, uint40 previousBlock);

    /// @notice The arbitrator accepts or declines the role. They can change their mind, and can rule either way.
    function answerRole(uint256 id, bytes32 digest, bool accepts) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        state.requireArbitrator(caller);
        state.requireNotClosed();
        a.requireUnchanged(state, digest);

        a.state = state.withAnswer(accepts ? Answer.Accepted : Answer.Declined);

        emit RoleAnswered(id, caller, accepts, _linkInAnnex(a));
    }

    /// @notice The arbitrator that a link names accepts or declines the role, before anyone pays.
    function answerLink(bytes32 linkHash, address seller, bool accepts) external nonReentrant {
        address arbitrator = _msgSender();
        _unspentLink(linkHash, seller, arbitrator).answer = accepts ? Answer.Accepted : Answer.Declined;

        emit LinkAnswered(linkHash, arbitrator, seller, accepts);
    }

    /// @notice The arbitrator puts a question to the parties, who answer with evidence.
    /// @param member For a panel, the one who asks. Otherwise zero.
    function ask(uint256 id, address member, string calldata question) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        address caller = _msgSender();
        state.requireArbitrator(caller);
        state.requireNotClosed();
        Text.checkRequired(question, Text.BODY_LIMIT);

        emit Asked(id, caller, member, question, _linkInAnnex(a));
    }
}
