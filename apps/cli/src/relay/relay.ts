import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { checkChain, connect, isLocal } from "@guildhall/sdk";
import { findBallots } from "@guildhall/sdk/ballots";
import type { Address } from "viem";
import { Admission } from "./admission.ts";
import { ChainWatch } from "./chainWatch.ts";
import { describeFailure } from "./failures.ts";
import { DEFAULT_LIMITS } from "./limits.ts";
import { Queue } from "./queue.ts";
import { Sender } from "./sender.ts";
import { createRelayServer } from "./server.ts";
import type { RelayOptions, RelaySettings } from "./settings.ts";

export interface Relay {
  url: string;
  /** The account that pays. */
  address: Address;
  /** Votes that are still waiting stay in the folder, for the next start. */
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

/**
 * Starts a relay, which first resumes whatever its folder holds.
 *
 * @example
 * const relay = await startRelay({ config, account, folder: "relay", chairs: [secretary] });
 */
export async function startRelay(options: RelayOptions): Promise<Relay> {
  const { config, account, folder } = options;
  const pace = isLocal(config) ? { pollMs: 100, gatherSeconds: 0.2 } : { pollMs: 2_000 };
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const settings: RelaySettings = {
    ...{
      ...DEFAULT_LIMITS,
      ...pace,
      chairs: [],
      ballots: [],
      resendSeconds: 30,
      catchUpSeconds: 30,
      config,
      account,
      folder,
    },
    ...given,
    log: withoutRepeats(options.log ?? (() => {})),
  };
  const { host, port, pollMs, log } = settings;

  const hall = connect(config);
  await checkChain(hall);
  const watch = new ChainWatch(hall, settings.resendSeconds);
  const view = await watch.lookHard(performance.now());
  // It fails if the contract is not there.
  await findBallots(view.hall);
  const queue = await Queue.open(folder, config, account.address, view.time);
  const sender = new Sender(hall, watch, queue, settings);
  const server = createRelayServer(new Admission(watch, queue, sender, settings), queue, sender, settings);
  try {
    await once(server.listen({ host, port, backlog: 4_096 }), "listening");
  } catch (error) {
    await queue.close();
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(
      `The relay's port ${port} on ${host} ${code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${code})`}.`,
    );
  }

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
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await Promise.all([closed, sending]);
    await queue.close();
  };
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  return { url, address: account.address, stop: () => (stopped ??= stop()) };
}
