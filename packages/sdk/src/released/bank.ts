// What `guildhall` gave of this feature in 0.1.0. All that is newer is in `guildhall/bank`.
import type { Address } from "viem";
import type { Bank, BankTransfer, BankWithdrawal, NewBank } from "../features/bank/index.ts";
import * as current from "../features/bank/index.ts";
import { alsoPositional } from "./alsoPositional.ts";

export {
  type Bank,
  type BankAction,
  type BankStanding,
  type BankStatus,
  type BankTransfer,
  type BankWithdrawal,
  bankRefusal,
  type Depositors,
  describeBank,
  type NewBank,
  newBankAddress,
  type Statement,
  type StatementEntry,
  statementToCsv,
} from "../features/bank/index.ts";

const inBank = (account: Address, bank: Address) => ({ account, bank });

/** Reads a bank, as one account sees it. */
export const getBank = /* @__PURE__ */ alsoPositional(current.getBank, (bank: Address, account?: Address) => ({
  bank,
  account,
}));

/** Every bank, oldest first. */
export const listBanks = /* @__PURE__ */ alsoPositional(current.listBanks, (account?: Address) => ({ account }));

/** The name that a bank was opened with. */
export const getBankName = /* @__PURE__ */ alsoPositional(
  current.getBankName,
  (bank: Pick<Bank, "address" | "openedBlock">) => ({ bank }),
  "bank",
);

/** One account's entries in a bank. */
export const getStatement = /* @__PURE__ */ alsoPositional(current.getStatement, (bank: Bank) => ({ bank }), "bank");

/** Who has money in a bank. */
export const findDepositors = /* @__PURE__ */ alsoPositional(
  current.findDepositors,
  (bank: Bank) => ({ bank }),
  "bank",
);

/** What banks ask of an account. */
export const getBankTasks = /* @__PURE__ */ alsoPositional(current.getBankTasks, (account: Address, now: number) => ({
  account,
  now,
}));

/** Opens a bank. */
export const planNewBank = /* @__PURE__ */ alsoPositional(current.planNewBank, (account: Address, draft: NewBank) => ({
  ...draft,
  account,
}));

/** Pays ether into the account's balance. */
export const planBankDeposit = /* @__PURE__ */ alsoPositional(
  current.planBankDeposit,
  (account: Address, bank: Address, amount: bigint) => ({ account, bank, amount }),
);

/** Pays some of the account's balance out of the bank. */
export const planBankWithdrawal = /* @__PURE__ */ alsoPositional(
  current.planBankWithdrawal,
  (account: Address, bank: Address, withdrawal: BankWithdrawal) => ({ ...withdrawal, account, bank }),
);

/** Pays another account within the bank. */
export const planBankTransfer = /* @__PURE__ */ alsoPositional(
  current.planBankTransfer,
  (account: Address, bank: Address, transfer: BankTransfer) => ({ ...transfer, account, bank }),
);

/** Sends a destroyed bank's depositor their whole balance. */
export const planReturnBalance = /* @__PURE__ */ alsoPositional(
  current.planReturnBalance,
  (account: Address, bank: Address, depositor: Address) => ({ account, bank, depositor }),
);

/** Closes a bank for good. */
export const planDestroyBank = /* @__PURE__ */ alsoPositional(current.planDestroyBank, inBank);

/** Pays the owner all that is left in a destroyed bank. */
export const planSweepBank = /* @__PURE__ */ alsoPositional(current.planSweepBank, inBank);

/** Offers a bank to its next owner. */
export const planHandOverBank = /* @__PURE__ */ alsoPositional(
  current.planHandOverBank,
  (account: Address, bank: Address, to: Address) => ({ account, bank, to }),
);

/** Takes back the offer of a bank. */
export const planCancelHandover = /* @__PURE__ */ alsoPositional(current.planCancelHandover, inBank);

/** Accepts the offer of a bank. */
export const planAcceptHandover = /* @__PURE__ */ alsoPositional(current.planAcceptHandover, inBank);
