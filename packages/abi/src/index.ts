// Generated from contracts/src by `pnpm abi`. Do not edit.
export { escrowAbi } from "./escrow.ts";
export { ballotsAbi } from "./ballots.ts";
export { juryFactoryAbi } from "./juryFactory.ts";
export { bankFactoryAbi } from "./bankFactory.ts";
export { meetingsAbi } from "./meetings.ts";
export { tellersAbi } from "./tellers.ts";
export { testDollarAbi } from "./testDollar.ts";
export { forwarderAbi } from "./forwarder.ts";
export { juryAbi } from "./jury.ts";
export { bankAbi } from "./bank.ts";
export { errorsAbi } from "./errors.ts";
