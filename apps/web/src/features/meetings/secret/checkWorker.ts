// Reads the chain and checks proofs, so that the page still answers. It shares the papers among workers of its own.
import { makeWorkers } from "@guildhall/belenios";
import { type Config, connect, type Hall } from "@guildhall/sdk";
import {
  type CheckedOpening,
  type CheckProgress,
  CountNotOpen,
  checkTellerFile,
  getKeyMaking,
  getMinutes,
  getTellerStep,
  type Minutes,
  type MinutesInput,
  type Secrecy,
  type TellerInput,
  writeBeleniosArchive,
} from "@guildhall/sdk/meetings";
import { answerCalls } from "./calls";

/** Each has the arithmetic's tables to itself, which is some tens of megabytes. */
const MOST_THREADS = 4;

const workers = makeWorkers(
  Math.min(navigator.hardwareConcurrency, MOST_THREADS),
  () => new Worker(new URL("./proofWorker.ts", import.meta.url), { type: "module" }),
);
const memory = new Map<string, unknown>();

let hall: Hall | undefined;
function hallOf(config: Config): Hall {
  hall ??= connect(config);
  return hall;
}

type With<Input> = Input & { config: Config };
type Report = (progress: CheckProgress) => void;
type Teller = With<Pick<TellerInput, "meeting" | "account" | "file">>;

type Count = With<Pick<MinutesInput, "meeting" | "earlier">>;

/** The minutes, or else whom the count still needs, since a message that looked like enough failed its check. */
export type Verdict = { minutes: Minutes; waiting?: never } | { minutes?: never; waiting: CheckedOpening };

const minutes = ({ config, ...input }: Count, onCheck: Report) =>
  getMinutes(hallOf(config), { ...input, workers, onCheck });

async function verdict(count: Count, onCheck: Report): Promise<Verdict> {
  try {
    return { minutes: await minutes(count, onCheck) };
  } catch (error) {
    if (error instanceof CountNotOpen) return { waiting: error.opening };
    throw error;
  }
}

const handlers = {
  keyMaking: ({ config, secret }: With<{ secret: Secrecy }>) => getKeyMaking(hallOf(config), { secret }),
  tellerFile: ({ config, ...teller }: Teller) => checkTellerFile(hallOf(config), teller),
  tellerStep: ({ config, ...teller }: Teller, onCheck: Report) =>
    getTellerStep(hallOf(config), { ...teller, workers, memory, onCheck }),
  minutes,
  verdict,
  archive: writeBeleniosArchive,
};

export type CheckCalls = typeof handlers;

answerCalls(handlers);
