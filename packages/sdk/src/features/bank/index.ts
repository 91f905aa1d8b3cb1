// What `import … from "guildhall/bank"` gives.
export { type BankAction, bankRefusal, isOnOffer, mustClaim } from "./actions.ts";
export {
  type Bank,
  type BankInput,
  type BankNameInput,
  type BankOrAddress,
  type BankStatus,
  getBank,
  getBankName,
  isInvolvedIn,
  type ListBanksInput,
  listBanks,
  parseBankAddress,
} from "./bank.ts";
export { CLAIM_DAYS, describeClaimPeriod } from "./claimPeriod.ts";
export { planDestroyBank, planSweepBank } from "./closingPlans.ts";
export {
  type BankDepositInput,
  type BankTransfer,
  type BankTransferInput,
  type BankWithdrawal,
  type BankWithdrawalInput,
  planBankDeposit,
  planBankTransfer,
  planBankWithdrawal,
  planReturnBalance,
  type ReturnBalanceInput,
} from "./depositorPlans.ts";
export { type Depositors, type DepositorsInput, findDepositors } from "./depositors.ts";
export { asEther } from "./ether.ts";
export { type HandOverBankInput, planAcceptHandover, planCancelHandover, planHandOverBank } from "./handoverPlans.ts";
export { bankInbox } from "./inbox.ts";
export { type NewBank, type NewBankInput, newBankAddress, planNewBank } from "./newBank.ts";
export type { BankPlanInput } from "./plan.ts";
export { type BankStanding, bankWarning, describeBank } from "./standing.ts";
export { describeEntry, getStatement, type Statement, type StatementEntry } from "./statement.ts";
export { statementToCsv } from "./statementCsv.ts";
export { type BankTasksInput, getBankTasks } from "./tasks.ts";
