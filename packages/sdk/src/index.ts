// What `import … from "guildhall"` gives. The app and the command use nothing that a program could not.

export { type Asset, etherOf, type GetAssetInput, type GetHoldingsInput, isEther, knownAssets } from "./chain/asset.ts";
export { type Config, chainOf, isLocal, LOCAL_CHAIN_ID, parseConfig, type Token } from "./chain/config.ts";
export { type DeployedContract, getContracts } from "./chain/editions.ts";
export {
  checkAddresses,
  checkChain,
  connect,
  type GetBlockHashInput,
  getBlockHash,
  getHead,
  type Hall,
  type Head,
  type Keyring,
} from "./chain/hall.ts";
export type { History, Occurrence } from "./chain/history.ts";
export { whenCaughtUp } from "./chain/lag.ts";
export type { ResolveAccountInput } from "./chain/resolveAccount.ts";
export { transportOf } from "./chain/transport.ts";
export { BLT_LIMIT } from "./counting/limits.ts";
export { type Election, readBlt, readElection, type SeatedElection } from "./counting/readBlt.ts";
export { countRunoff, type Round, type Runoff, type TieBreak } from "./counting/runoff.ts";
export { countStv, type StvCount, type StvInput, type StvMethod } from "./counting/stv/countStv.ts";
export { STV_DECIMALS, type StvRound, type StvTie, type StvTransfer } from "./counting/stv/rounds.ts";
export { countApproval, countSingle, type Tally, type WeightedVote } from "./counting/tally.ts";
export { writeBlt, writeVotesCsv } from "./counting/write.ts";
export { explainError } from "./errors/explainError.ts";
export {
  type ContractErrorName,
  type ErrorCode,
  GuildhallError,
  inField,
  refuseNewerVersion,
} from "./errors/GuildhallError.ts";
export { relayRefusal } from "./errors/relayRefusal.ts";
export { addUp } from "./inbox/money.ts";
export { getMoney, getTasks, type InboxQuery, type TitledTask } from "./inbox/reads.ts";
export type { Inbox, InboxEntry, InboxRequest, InboxSource, PendingTitle, Sum } from "./inbox/source.ts";
export { sortTasks, type Task, type WordedTask } from "./inbox/task.ts";
export { type ListedRecord, listRecords, type RecordQuery } from "./lists/listRecords.ts";
export { DEMO_ACCOUNTS, LOCAL_DEPLOYER, localWallet } from "./local/accounts.ts";
export type { DrawFromFaucetInput, SkipTimeInput } from "./local/controls.ts";
export type { RecordName } from "./registry/registered.ts";
export * from "./released/ballots.ts";
export * from "./released/bank.ts";
export * from "./released/core.ts";
export * from "./released/escrow.ts";
export * from "./released/jury.ts";
export * from "./released/local.ts";
export * from "./released/sending.ts";
export * from "./transactions/index.ts";
export { looksLike, parseAddress, parseAddressAndChain, sameAddress, shortAddress } from "./values/address.ts";
export {
  type AmountLimits,
  amountReadings,
  amountText,
  MAX_AMOUNT,
  parseAmount,
  parseTypedAmount,
} from "./values/amount.ts";
export { otherChainWarning } from "./values/chainNames.ts";
export type { Body } from "./values/envelope.ts";
export { decodeText, FILE_LIMIT } from "./values/file.ts";
export { parseId } from "./values/id.ts";
export { westernDigits } from "./values/notation.ts";
export { checkRoom, describeRoom, type TextKind } from "./values/room.ts";
export { BODY_LIMIT, LINE_LIMIT, parseLine, splitLinks, type TextPart } from "./values/text.ts";
export { DAY, HOUR, hasPassed } from "./values/time.ts";
export * from "./words/index.ts";
