import { setTimeout as pause } from "node:timers/promises";
import { checkChain, connect, isLocal } from "@guildhall/sdk";
import { findBallots } from "@guildhall/sdk/ballots";
import type { Address } from "viem";
import { Admission } from "./admission.ts";
import { ChainWatch } from "./chain/chainWatch.ts";
import { describeFailure } from "./chain/failures.ts";
import { actions } from "./escrow/actions.ts";
import { calls } from "./escrow/calls.ts";
import { createRoutes } from "./http/routes.ts";
import { serve } from "./http/server.ts";
import { DEFAULT_LIMITS } from "./limits.ts";
import { papers } from "./papers/papers.ts";
import { proxies } from "./papers/proxies.ts";
import { Queue } from "./queue/queue.ts";
import { Sender } from "./sending/sender.ts";
import type { RelayOptions, RelaySettings } from "./settings.ts";
import { tellerPages } from "./tellers/tellerPages.ts";
import { votes } from "./votes/votes.ts";

export interface Relay {
  url: string;
  /** The account that pays. */
  address: Address;
  /** Messages that are still waiting stay in the folder, for the next start. */
  stop(): Promise<void>;
}

/** With nothing to send, the chain is only watched for an undone block, every this many polls. */
const IDLE_POLLS = 10;

/** Passes a line on unless it was said in the last minute, as a lasting fault would be at every poll. */
function withoutRepeats(log: (line: string) => void): (line: string) => void {
  const said = new Set<string>();
  return (line) => {
    if (said.has(line)) return;
    said.add(line);
    setTimeout(() => said.delete(line), 60_000).unref();
    log(line);
  };
}

function settingsOf(options: RelayOptions): RelaySettings {
  const { config, account, folder, kinds = [], log = () => {} } = options;
  const pace = isLocal(config) ? { pollMs: 100, gatherSeconds: 0.2 } : { pollMs: 2_000 };
  const defaults = {
    ...DEFAULT_LIMITS,
    ...pace,
    chairs: [],
    ballots: [],
    meetings: [],
    accounts: [],
    agreements: [],
    resendSeconds: 30,
    catchUpSeconds: 30,
  };
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const chosen = { ...defaults, ...given, config, account, folder };
  const escrowTerms = { ...chosen, escrow: config.contracts.escrow2 ?? config.contracts.escrow };
  return {
    ...chosen,
    kinds: [
      votes(chosen),
      papers(chosen, config.contracts.meetings),
      proxies(chosen),
      tellerPages(chosen, config.contracts.tellers),
      actions(escrowTerms),
      calls(escrowTerms),
      ...kinds,
    ],
    log: withoutRepeats(log),
  };
}

/**
 * Starts a relay, which first resumes whatever its folder holds.
 *
 * @example
 * const relay = await startRelay({ config, account, folder: "relay", chairs: [secretary] });
 */
export async function startRelay(options: RelayOptions): Promise<Relay> {
  const settings = settingsOf(options);
  const { config, account, pollMs, log } = settings;

  const hall = connect(config);
  await checkChain(hall);
  const watch = new ChainWatch(hall, settings.resendSeconds);
  const view = await watch.lookHard(performance.now());
  // It fails if the contract is not there.
  await findBallots(view.hall);
  const queue = await Queue.open(settings, view.time);
  const sender = new Sender(watch, queue, settings);
  const routes = createRoutes(new Admission(watch, queue, sender, settings), queue, sender, settings);
  const server = await serve(routes.fetch, settings).catch(async (error: unknown) => {
    await queue.close();
    throw error;
  });

  const stopping = new AbortController();
  const sending = (async () => {
    for (let poll = 0; !stopping.signal.aborted; poll++) {
      if (queue.waiting.size > 0 || poll % IDLE_POLLS === 0) {
        await sender.step().catch((error) => log(`Cannot send yet, and will try again: ${describeFailure(error)}`));
      }
      await pause(pollMs, undefined, { signal: stopping.signal }).catch(() => {});
    }
  })();

  let stopped: Promise<void> | undefined;
  const stop = async () => {
    stopping.abort();
    await Promise.all([server.stop(), sending]);
    await queue.close();
  };
  return { url: server.url, address: account.address, stop: () => (stopped ??= stop()) };
}
