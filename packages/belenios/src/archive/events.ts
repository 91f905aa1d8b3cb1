// Specification 4.4, Public data: files named by their hashes, and a chain of events that refer to them.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { demand } from "../faults.ts";
import { hexDigest, toJson } from "../messages.ts";
import { ARCHIVE_LIMIT } from "../sizes.ts";
import { Count, parse, Word } from "./json.ts";
import { firstName, readTar, type TarFile, writeTar } from "./tar.ts";

const HEADER = "BELENIOS";

/** Each type of event, and those that may follow it. */
const NEXT = {
  Setup: ["Ballot", "EndBallots"],
  Ballot: ["Ballot", "EndBallots"],
  EndBallots: ["EncryptedTally"],
  EncryptedTally: ["Shuffle", "EndShuffles", "PartialDecryption"],
  Shuffle: ["Shuffle", "EndShuffles"],
  EndShuffles: ["PartialDecryption"],
  PartialDecryption: ["PartialDecryption", "Result"],
  Result: [],
};

export type EventType = keyof typeof NEXT;

const Event = v.object({
  parent: v.optional(Word),
  height: Count,
  type: v.picklist(Object.keys(NEXT) as EventType[]),
  payload: v.optional(Word),
});

export interface Board {
  /** The text of the file with this hash. */
  data(hash: string | undefined): string;
  /** The payloads of all events of one type, in order. */
  payloads(type: EventType): string[];
}

/** What is not UTF-8 gives no text, which every reader of JSON then refuses. */
function decode(content: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(content);
  } catch {
    return "";
  }
}

/** Checks every file's hash, and that the events are one chain, in order, from the setup to a result. */
export function readBoard(bytes: Uint8Array): Board {
  demand(bytes.length <= ARCHIVE_LIMIT, "too-large");
  demand(firstName(bytes) === HEADER, "not-an-archive");
  const [header, ...files] = readTar(bytes);
  const { version } = parse(v.object({ version: Count }), decode(header?.content ?? bytes), HEADER);
  demand(version === 1, "unsupported-version", { detail: `${version}` });

  const contents = new Map<string | undefined, Uint8Array>();
  const events: v.InferOutput<typeof Event>[] = [];
  let parent: string | undefined;
  let allowed: string[] = ["Setup"];
  for (const { name, content } of files) {
    const [, hash, kind] = /^([0-9a-f]{64})\.(data|event)\.json$/.exec(name) ?? [];
    demand(hash === bytesToHex(sha256(content)), "file-hash", { detail: name });
    if (kind === "data") {
      contents.set(hash, content);
      continue;
    }
    const where = { detail: `event ${events.length}` };
    const event = parse(Event, decode(content), where.detail);
    demand(event.parent === parent, "broken-chain", where);
    demand(event.height === events.length, "broken-chain", where);
    demand(allowed.includes(event.type), "event-order", where);
    events.push(event);
    parent = hash;
    allowed = NEXT[event.type];
  }
  demand(events.at(-1)?.type === "Result", "unfinished");

  function data(hash: string | undefined): string {
    const content = contents.get(hash);
    const detail = hash ?? "an event's payload";
    demand(content, "missing-file", { detail });
    return decode(content);
  }
  return {
    data,
    payloads: (type) => events.filter((event) => event.type === type).map(({ payload }) => data(payload)),
  };
}

/** Builds an archive, one file after another. */
export function boardWriter(timestamp: number) {
  const files = new Map<string, string>([[HEADER, toJson({ version: 1, timestamp: `${timestamp}` })]]);
  let parent: string | undefined;
  let height = 0;

  function add(kind: "data" | "event", json: string): string {
    const hash = hexDigest(json);
    files.set(`${hash}.${kind}.json`, json);
    return hash;
  }
  const data = (json: string) => add("data", json);

  return {
    /** Adds a file, and gives its hash. */
    data,
    event(type: EventType, payload?: string): void {
      parent = add("event", toJson({ parent, height, type, payload: payload && data(payload) }));
      height++;
    },
    bytes(): Uint8Array {
      const written: TarFile[] = [...files].map(([name, json]) => ({ name, content: utf8ToBytes(json) }));
      return writeTar(written, timestamp);
    },
  };
}
