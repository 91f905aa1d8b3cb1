import { type TransactionReceipt, zeroHash } from "viem";
import type { Hall } from "../chain/hall.ts";
import { explainError } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { checkHall } from "../values/arguments.ts";
import { canBatch, sendBatch, sendWithGas } from "./batch.ts";
import type { Plan } from "./plan.ts";
import { claim, release } from "./repeats.ts";
import { sendStep } from "./sendStep.ts";
import type { Sent } from "./sent.ts";
import { simulate } from "./simulate.ts";
import { getSmartAbilities } from "./smartWallet.ts";
import { prepareTracking } from "./track.ts";
import { checkWallet, type Wallet } from "./wallet.ts";
import { say } from "./words.ts";

/** Where a step is: being simulated, with the wallet, with the network, or with a Safe's other signers. */
export type SendingPhase = "checking" | "signing" | "pending" | "proposed";

/** What differs between a program and a page: how a write is waited for, and who is told. */
export interface Driver {
  /** How many steps were mined in an earlier try. */
  finished?: number;
  /** Steps that are still pending from outside this process, such as before a reload. */
  underWay?(): Sent[];
  /** Asked before each prompt. Once it is true, nothing more is sent. */
  isStopped(): boolean;
  /** @param position The step's place in the plan, which is also how many are mined. */
  onPhase?(phase: SendingPhase, position: number): void;
  /** Settles when the step has ended. */
  follow(sent: Sent, position: number): Promise<TransactionReceipt | undefined>;
  /**
   * The same for a whole plan in one batch, which is sent only if this is given. Not every wallet has a receipt.
   * @param first Its first step, for `underWay` while it is pending.
   */
  followBatch?(id: string, isSafe: boolean, first: Sent): Promise<TransactionReceipt | undefined>;
}

export type Outcome =
  | { state: "done"; receipt: TransactionReceipt | undefined }
  /** The step at `position` was not sent, nor any after it. */
  | { state: "stopped"; position: number };

/** The one way to send: each step is simulated, signed and followed to its end before the next. */
export async function sendPlan(hall: Hall, wallet: Wallet, plan: Plan, driver: Driver): Promise<Outcome> {
  checkHall(hall);
  if (!wallet?.account?.address) throw new GuildhallError("InvalidInput", say("notAWallet"));
  if (!Array.isArray(plan?.steps)) throw new GuildhallError("InvalidInput", say("notAPlan"));
  const { account, steps } = plan;
  if (steps.length === 0) throw new GuildhallError("InvalidInput", say("nothing"));

  let receipt: TransactionReceipt | undefined;
  for (const [position, step] of steps.entries()) {
    if (position < (driver.finished ?? 0)) continue;
    const enter = (phase: SendingPhase) => driver.onPhase?.(phase, position);
    if (driver.isStopped()) return { state: "stopped", position };
    const claimed = claim(hall, account, step);
    let leftOpen: Sent | undefined;
    try {
      enter("checking");
      await checkWallet(hall, wallet, account);
      const [{ gas }, tracking, batches] = await Promise.all([
        simulate(hall, { account, step, wallet: async () => wallet, underWay: driver.underWay?.() }),
        prepareTracking(hall, { account, step }),
        position === 0 && driver.followBatch && canBatch(hall, wallet, plan),
      ]);
      const { takesGas, sponsors } = await getSmartAbilities(hall, wallet, tracking);
      if (driver.isStopped()) return { state: "stopped", position };

      enter("signing");
      claimed.handedOver = true;
      const { isSafe } = tracking;
      // A bundler allows the gas that a call uses, and a payout demands more than that to spare.
      const namesGas = takesGas && steps.length === 1 && driver.followBatch;
      const batch = batches
        ? sendBatch(hall, wallet, plan)
        : namesGas
          ? sendWithGas(hall, wallet, step, gas)
          : undefined;
      const id = await batch?.catch(unlessUnsupported);
      if (id !== undefined) {
        enter(isSafe ? "proposed" : "pending");
        return { state: "done", receipt: await driver.followBatch?.(id, isSafe, { ...tracking, hash: zeroHash }) };
      }
      // A Safe that takes sponsors sends operations, which need the limit, and not proposals.
      const sent = { ...tracking, hash: await sendStep(hall, wallet, step, { gas, isSafe: isSafe && !sponsors }) };
      enter(isSafe ? "proposed" : "pending");
      receipt = await driver.follow(sent, position).catch((error: unknown) => {
        if (explainError(error).code === "Unconfirmed") leftOpen = sent;
        throw error;
      });
    } finally {
      release(claimed, leftOpen);
    }
  }
  return { state: "done", receipt };
}

/** A wallet that turns out not to take the batch is asked for each step. */
function unlessUnsupported(error: GuildhallError): undefined {
  if (error.code !== "WalletRefused") throw error;
}
