// A step with `unchanged` is one that its contract would take twice. That guard only sees what is mined, so while
// one is pending the next is refused here.
import type { Address } from "viem";
import { call, getBlock } from "viem/actions";
import { getHead, type Hall } from "../chain/hall.ts";
import { getHighestBlock, highestOf } from "../chain/lag.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { getPendingNonce, nonceAt, type Sent } from "./sent.ts";
import type { Step } from "./step.ts";
import { checkSent } from "./track.ts";
import { say } from "./words.ts";

/** The same for two steps of one account that must not be pending together. Nothing for a step that needs no guard. */
const guardOf = (account: Address, { to, unchanged }: Step): string | undefined =>
  unchanged && `${account} ${to} ${unchanged.data}`.toLowerCase();

const alreadyPending = () => new GuildhallError("AlreadyPending", say("alreadyPending"));

const maybePending = () => new GuildhallError("AlreadyPending", say("maybePending"));

/** A step that this process is sending. */
interface Claim {
  chainId: number;
  account: Address;
  guard: string | undefined;
  /** Whether the wallet has it. */
  handedOver: boolean;
  /** Set if the wait for it ended before it did. */
  leftOpen?: Sent | undefined;
}

const claims = new Set<Claim>();

const claimsOf = (hall: Hall, account: Address) =>
  [...claims].filter((claim) => claim.chainId === hall.config.chain.id && sameAddress(claim.account, account));

/** Notes that this process is sending a step, and refuses a repeat. Pass the result to `release` afterwards. */
export function claim(hall: Hall, account: Address, step: Step): Claim {
  const guard = guardOf(account, step);
  if (guard && claimsOf(hall, account).some((other) => other.guard === guard && !other.leftOpen)) {
    throw alreadyPending();
  }
  const made = { chainId: hall.config.chain.id, account, guard, handedOver: false };
  claims.add(made);
  return made;
}

/** @param leftOpen The step, if nobody knows yet how it ends. No node can show a Safe's proposal, so it is kept. */
export function release(made: Claim, leftOpen?: Sent): void {
  if (made.guard && leftOpen) made.leftOpen = leftOpen;
  else claims.delete(made);
}

/**
 * Refuses a guarded step while one like it may be pending. Read `unchanged` afterwards, at no older a block.
 * @param underWay Steps that the caller knows to be pending, such as those stored before a reload.
 */
export async function refuseRepeat(hall: Hall, account: Address, step: Step, underWay: Sent[] = []): Promise<void> {
  const guard = guardOf(account, step);
  if (!guard) return;
  if (underWay.some((sent) => guardOf(sent.account, sent.step) === guard)) throw alreadyPending();
  for (const earlier of claimsOf(hall, account)) {
    if (earlier.guard !== guard || !earlier.leftOpen) continue;
    const { state } = await checkSent(hall, { sent: earlier.leftOpen, head: await getHead(hall) });
    if (state === "pending" || state === "proposed") throw alreadyPending();
    claims.delete(earlier);
  }

  const next = await explained(highestOf(() => getPendingNonce(hall.client, account)));
  const block = await getHighestBlock(hall.client);
  const mined = await explained(nonceAt(hall, { account, isSafe: false }, block));
  const ours = claimsOf(hall, account).filter(({ handedOver, leftOpen }) => handedOver && !leftOpen);
  if (next - mined <= ours.length) return;

  // A node that builds a pending block can show that what is waiting leaves this record alone. Most cannot.
  const [pending, answer] = await Promise.all([
    getBlock(hall.client, { blockTag: "pending", includeTransactions: true }).catch(() => undefined),
    call(hall.client, { to: step.to, data: step.unchanged?.data, blockTag: "pending" }).catch(() => undefined),
  ]);
  const shown = pending?.transactions.filter(({ from, nonce }) => sameAddress(from, account) && nonce >= mined) ?? [];
  if (shown.length < next - mined) throw maybePending();
  if (shown.some(({ to, input }) => sameAddress(to ?? undefined, step.to) && input === step.data)) {
    throw alreadyPending();
  }
  if (answer?.data !== step.unchanged?.answer) throw maybePending();
}
