/** A mistake that takes more than one changed operator, or that only a long run of calls brings out. */
export interface Fault {
  name: string;
  path: string;
  sound: string;
  faulty: string;
  /** The contract that it ends up in. */
  contract: "Escrow" | "Ballots" | "Meetings" | "Bank";
  /** What the invariants must say. A walk that fails for another reason has not found the fault. */
  complaint: string;
}

export const FAULTS: Fault[] = [
  {
    name: "A party accepts their own offer",
    path: "src/escrow/money/Settlements.sol",
    sound: "if (standing.by != other) revert NoOffer();",
    faulty: "if (standing.by == Role.None) revert NoOffer();",
    contract: "Escrow",
    complaint: "Settled without the consent of both",
  },
  {
    name: "A top-up revives a lapsed offer",
    path: "src/escrow/money/Stakes.sol",
    sound: "delete a.offer;",
    faulty: "",
    contract: "Escrow",
    complaint: "Settled without the consent of both",
  },
  {
    name: "A request is taken while an earlier one holds the deadline open",
    path: "src/escrow/annex/Requests.sol",
    sound: "Checks.checkBefore(state.agreedDeadline());",
    faulty: "Checks.checkBefore(a.deadline(state));",
    contract: "Escrow",
    complaint: "Money was held past the date known beforehand",
  },
  {
    name: "A signed action does not spend its nonce",
    path: "src/escrow/Forwarder.sol",
    sound: "_useCheckedNonce(action.signer, action.nonce);",
    faulty: "",
    contract: "Escrow",
    complaint: "A signature was not spent",
  },
  {
    name: "A link is not marked as paid",
    path: "src/escrow/money/PayLinks.sol",
    sound: "state.agreementId = uint128(id);",
    faulty: "",
    contract: "Escrow",
    complaint: "A signature acted twice",
  },
  {
    name: "A replaced roll keeps its later pages",
    path: "src/ballots/Rolls.sol",
    sound: "delete self.pages[page - 1];",
    faulty: "delete self.pages[0];",
    contract: "Ballots",
    complaint: "A replaced roll admitted a voter",
  },
  {
    name: "Every voter is looked for on the first page",
    path: "src/ballots/Rolls.sol",
    sound: "self.pages[index / PAGE_SIZE].root",
    faulty: "self.pages[0].root",
    contract: "Ballots",
    complaint: "vote was misjudged",
  },
  {
    name: "The wrong proposal is named the winner",
    path: "src/ballots/Ballot.sol",
    sound: "winners[--leaders] = number;",
    faulty: "winners[--leaders] = self.roll.totals.size > 2_048 ? 1 : number;",
    contract: "Ballots",
    complaint: "The winners are off",
  },
  {
    name: "A returned balance is cleared only after it is sent",
    path: "src/bank/Bank.sol",
    sound: "_withdraw(account, account, balance);",
    faulty: "if (sweptAt != 0) revert AlreadySwept(); _sendEther(account, balance); _accounts[account].balance = 0;",
    contract: "Bank",
    complaint: "The bank's ether is off",
  },
  {
    name: "A lock stops every re-entry but that through returnBalance",
    path: "src/bank/Bank.sol",
    sound: "_withdraw(account, account, balance);",
    // A sweep at second 1 serves as the lock.
    faulty: `if (sweptAt > 1) revert AlreadySwept();
      sweptAt = 1; _sendEther(account, balance); sweptAt = 0; _accounts[account].balance = 0;`,
    contract: "Bank",
    complaint: "The bank's ether is off",
  },
  {
    name: "A withdrawn paper comes back under the same proxy's next appointment",
    path: "src/meetings/Meetings.sol",
    sound: " || signedAt < proxy.namedAt",
    faulty: "",
    contract: "Meetings",
    complaint: "A paper was taken against the rules",
  },
  {
    name: "A paper that gives way stays in the turnout",
    path: "src/meetings/Papers.sol",
    sound: "if (earlier == Way.None) {",
    faulty: "if (earlier < way) {",
    contract: "Meetings",
    complaint: "The turnout is not the papers that stand",
  },
];
