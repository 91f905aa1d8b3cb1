import * as v from "valibot";
import type { Address, Hex } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { execute } from "../../../transactions/execute.ts";
import type { Wallet } from "../../../transactions/wallet.ts";
import { aCallback, anAddress, checkArguments, idOf } from "../../../values/arguments.ts";
import type { Message } from "../../../words/message.ts";
import { type MeetingAccountInput, type MeetingInput, meetingAccountInput, meetingInput } from "../inputs.ts";
import { type Checking, checkingShape } from "../secret/checking.ts";
import { chainBoard } from "./board.ts";
import { planTellerMessage, signTellerMessage, type TellerMessage } from "./posting.ts";
import { getRelayedPage, getTellerOffer, sendTellerPagesToRelay } from "./relayClient.ts";
import { readTellerFile } from "./tellerFile.ts";
import { say } from "./words.ts";

/** What a teller does next, for the `key` until the voting closes and then for the `count`. `said` tells them so. */
export type TellerStep = { stage: "key" | "count"; said: Message[] } & (
  | { kind: "send"; message: TellerMessage }
  | { kind: "wait" }
  /** It cannot go on: a message for the key failed its check, or too few sound tellers are left. */
  | { kind: "stuck" }
  | { kind: "done" }
);

/** A teller, their file and their meeting. */
export interface TellerInput extends MeetingAccountInput, Checking {
  /** As `newTellerFile` wrote it. */
  file: string | Uint8Array;
  /** Give the same map to each call, and no paper or shuffle is checked twice. */
  memory?: Map<string, unknown> | undefined;
}

const aFile = v.union([v.string(), v.instance(Uint8Array)]);

/**
 * Works out a teller's next step from the chain alone, so it can be asked again after any interruption. A wrong or
 * damaged file is refused with `InvalidKey`.
 *
 * @example
 * const step = await getTellerStep(hall, { meeting: 1n, account, file: await readFile("teller.json") });
 */
export async function getTellerStep(hall: Hall, input: TellerInput): Promise<TellerStep> {
  const memory = v.optional(v.instance(Map));
  checkArguments(hall, input, { ...meetingAccountInput, ...checkingShape, file: aFile, memory });
  const secret = readTellerFile(input.file);
  return (await import("../tally/tellerStep.ts")).workOutStep(hall, input, secret);
}

/**
 * Refuses a wrong or damaged file as `getTellerStep` would, but checks no paper and makes no message. Until the teller
 * has begun the key, any sound file will do.
 *
 * @example
 * await checkTellerFile(hall, { meeting: 1n, account, file: await readFile("teller.json") });
 */
export async function checkTellerFile(
  hall: Hall,
  input: Pick<TellerInput, "meeting" | "account" | "file">,
): Promise<void> {
  checkArguments(hall, input, { ...meetingAccountInput, file: aFile });
  const secret = readTellerFile(input.file);
  await (await import("../tally/tellerStep.ts")).findTeller(hall, input, secret);
}

/** A teller who stays until their part is done. */
export interface ServeInput extends MeetingInput, Checking {
  wallet: Wallet;
  file: string | Uint8Array;
  /** Told each step before it is taken. */
  onStep?: ((step: TellerStep) => void) | undefined;
  /** Runs `getTellerStep` elsewhere, such as in a worker. */
  getStep?: (() => Promise<TellerStep>) | undefined;
  /** Sends from the teller's own account even where the relay would pay. */
  direct?: boolean | undefined;
  /** Returns at the first step that waits for someone else. */
  once?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

function pause({ client }: Hall, signal: AbortSignal | undefined): Promise<void> {
  return new Promise<void>((resolve) => setTimeout(resolve, client.pollingInterval)).then(() =>
    signal?.throwIfAborted(),
  );
}

async function isPosted(hall: Hall, teller: Address, topic: Hex): Promise<boolean> {
  return (await chainBoard(hall, { tellers: [teller] }).list([topic])).length > 0;
}

/** How many times to look for a message that the relay is done with, since the node may be behind the relay's. */
const LOOKS = 5;
/** How long a relay may hold a message, and how often it may be given the same step. */
const PATIENCE = { ms: 30 * 60_000, tries: 3 };

const relayGaveUp = (details?: string) => new GuildhallError("RelayUnavailable", say("relayGaveUp"), { details });

/** Resolves once the message stands on the chain, or the relay holds none of it and it must be sent again. */
async function deliver(hall: Hall, { wallet, direct, signal }: ServeInput, message: TellerMessage): Promise<void> {
  const account = wallet.account.address;
  const { meetingId, seat, topic } = message;
  const offer = direct ? undefined : await getTellerOffer(hall, { meeting: meetingId });
  if (!offer?.sponsored) {
    await execute(hall, wallet, await planTellerMessage(hall, { account, message }), { signal });
    return;
  }

  let relayed = await getRelayedPage(hall, meetingId, seat);
  // After a reload, the relay may still be carrying the same step.
  if (relayed?.status !== "waiting" || relayed.topic !== topic) {
    await sendTellerPagesToRelay(hall, { pages: await signTellerMessage(hall, { wallet, message }) });
  }
  const latest = Date.now() + PATIENCE.ms;
  for (let looks = 0; looks < LOOKS; looks += relayed?.status === "waiting" ? 0 : 1) {
    await pause(hall, signal);
    if (await isPosted(hall, account, topic)) return;
    if (Date.now() > latest) throw relayGaveUp();
    relayed = await getRelayedPage(hall, meetingId, seat);
  }
  if (relayed?.status === "failed") throw relayGaveUp(relayed.reason);
}

/** The step is worked out again after these: the message got there from another tab, or the node is away for now. */
const PASSING = ["AlreadyPosted", "RpcUnavailable"];
const MOST_FAULTS = 5;

/**
 * Takes a teller's steps one after another, waiting for the other tellers in between, through the relay where it pays.
 *
 * @returns The last step: the key is made, their part of the count is done, or it is stuck.
 * @example
 * const { said } = await serveAsTeller(hall, { meeting: 1n, wallet, file: await readFile("teller.json") });
 */
export async function serveAsTeller(hall: Hall, input: ServeInput): Promise<TellerStep> {
  checkArguments(hall, input, {
    ...meetingInput,
    ...checkingShape,
    wallet: v.object({ account: v.object({ address: anAddress }) }),
    file: aFile,
    onStep: aCallback,
    getStep: aCallback,
    direct: v.optional(v.boolean()),
    once: v.optional(v.boolean()),
    signal: v.optional(v.any()),
  });
  const { wallet, file, workers, onCheck, signal } = input;
  const teller = { meeting: idOf(input.meeting), account: wallet.account.address, file, memory: new Map() };
  const getStep = input.getStep ?? (() => getTellerStep(hall, { ...teller, workers, onCheck }));
  const sent: Hex[] = [];
  for (let faults = 0; ; ) {
    try {
      const step = await getStep();
      signal?.throwIfAborted();
      input.onStep?.(step);
      if (step.kind === "send") {
        const { topic } = step.message;
        if (sent.filter((earlier) => earlier === topic).length === PATIENCE.tries) throw relayGaveUp();
        await deliver(hall, input, step.message);
        sent.push(topic);
      } else if (step.kind === "wait" && !input.once) await pause(hall, signal);
      else return step;
      faults = 0;
    } catch (error) {
      if (!(error instanceof GuildhallError && PASSING.includes(error.code)) || ++faults > MOST_FAULTS) throw error;
      await pause(hall, signal);
    }
  }
}
