// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {BoundedCall} from "../../libraries/BoundedCall.sol";
import {Agreement} from "../Agreement.sol";
import {AgreementBook} from "../AgreementBook.sol";
import {Checks} from "../Checks.sol";
import {IEscrowCalls, Reason} from "../IEscrow.sol";
import {Party} from "../Party.sol";
import {Split} from "../Split.sol";
import {Stage, State} from "../State.sol";

/// @notice Every way by which money leaves.
abstract contract Payouts is IEscrowCalls, AgreementBook {
    /// @dev What a payee's wallet or a token may spend on one payout. Needing more only makes it a credit.
    uint256 private constant PAYOUT_GAS = 200_000;
    /// @dev `PAYOUT_GAS`, the 64th that a call keeps back, the call itself, and recording a credit.
    uint256 private constant GAS_PER_PAYOUT = PAYOUT_GAS + 60_000;

    /// @inheritdoc IEscrowCalls
    function withdrawCredit(uint256 id, address to) external nonReentrant {
        (Agreement storage a, ) = _agreement(id);
        _payCredit(id, a, _msgSender(), to);
    }

    /// @notice Anyone sends `account`'s credit to it, or to the payee that it named, with all the gas there is.
    function sendCredit(uint256 id, address account) external nonReentrant {
        (Agreement storage a, State state) = _agreement(id);
        _payCredit(id, a, account, a.payeeOf(state, account));
    }

    /// @dev Pays `amount`, at most `pot`, to one party in the other's name.
    function _release(uint256 id, Agreement storage a, bool byFirst, uint256 amount, uint256 pot) internal {
        Party payer = byFirst ? a.first : a.second;
        if (amount == pot)
            return _close(id, a, payer.account(), Reason.Released, byFirst ? 0 : pot, byFirst ? pot : 0, 0, 0);

        Party payee = byFirst ? a.second : a.first;
        (uint96 ownLeft, uint96 otherLeft) = Split.afterRelease(payer.stake(), payee.stake(), amount);
        a.first = a.first.withStake(byFirst ? ownLeft : otherLeft);
        a.second = a.second.withStake(byFirst ? otherLeft : ownLeft);

        // The buyer's payments count toward a request, so that silence cannot pay it a second time.
        uint256 requested = a.requested();
        if (requested != 0) {
            a.course.requested = uint96(Math.min(Math.saturatingSub(requested, byFirst ? amount : 0), a.first.stake()));
        }

        emit Released(id, payer.account(), amount, _link(a));

        _pay(id, a, a.state, payee.account(), amount, 0);
    }

    /// @dev Closes the agreement at the caller's word, with no fee.
    function _settle(uint256 id, Agreement storage a, Reason reason, uint256 toFirst, uint256 toSecond) internal {
        _close(id, a, _msgSender(), reason, toFirst, toSecond, 0, 0);
    }

    /// @dev Pays the parties. The caller then pays `fee`, in `feePayouts` parts.
    function _close(
        uint256 id,
        Agreement storage a,
        address by,
        Reason reason,
        uint256 toFirst,
        uint256 toSecond,
        uint256 fee,
        uint256 feePayouts
    ) internal {
        State state = a.state;

        emit Closed(
            id,
            by,
            reason,
            toFirst,
            toSecond,
            fee,
            _advance(a, state, Stage(uint256(Stage.Disputed) + uint256(reason)))
        );

        if (toFirst != 0) _pay(id, a, state, a.first.account(), toFirst, toSecond == 0 ? feePayouts : feePayouts + 1);
        if (toSecond != 0) _pay(id, a, state, a.second.account(), toSecond, feePayouts);
    }

    /// @dev Pays an amount above zero at once, or leaves a credit. It asks for the gas of the `laterPayouts` too, so that a wallet's
    /// estimate still holds when a payee behaves in the simulation and burns its gas in the real transaction.
    function _pay(
        uint256 id,
        Agreement storage a,
        State state,
        address account,
        uint256 amount,
        uint256 laterPayouts
    ) internal {
        address payee = a.payeeOf(state, account);
        BoundedCall.requireGas((1 + laterPayouts) * GAS_PER_PAYOUT);
        if (a.asset(state).tryPay(payee, amount, PAYOUT_GAS)) return;

        a.credits[account] += amount;

        emit Credited(id, account, amount, _link(a));
    }

    function _payCredit(uint256 id, Agreement storage a, address account, address to) private {
        uint256 amount = a.credits[account];
        if (amount == 0) revert NoCredit();
        Checks.checkPayee(to);

        delete a.credits[account];

        emit CreditWithdrawn(id, account, to, amount, _link(a));

        a.asset(a.state).pay(to, amount);
    }
}
