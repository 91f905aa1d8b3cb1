export { type BankAction, bankRefusal } from "./actions.ts";
export { type Bank, type BankStatus, getBank, getBankName, isInvolvedIn, listBanks, parseBankAddress } from "./bank.ts";
export {
  type BankTransfer,
  type BankWithdrawal,
  planBankDeposit,
  planBankTransfer,
  planBankWithdrawal,
  planReturnBalance,
} from "./depositorPlans.ts";
export { type Depositors, findDepositors } from "./depositors.ts";
export {
  CLAIM_DAYS,
  type NewBank,
  newBankAddress,
  planAcceptHandover,
  planCancelHandover,
  planDestroyBank,
  planHandOverBank,
  planNewBank,
  planSweepBank,
} from "./ownerPlans.ts";
export { ENTRY_LABELS, getStatement, type Statement, type StatementEntry } from "./statement.ts";
export { statementToCsv } from "./statementCsv.ts";
export { getBankTasks, mustClaim } from "./tasks.ts";
export { bankWarning } from "./warning.ts";
export { type BankStanding, describeBank, describeClaimPeriod, describeDestruction } from "./wording.ts";
