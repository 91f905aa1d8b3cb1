// Takes an archive apart and puts it together again with every hash mended.
import { boardWriter, type EventType, readBoard } from "../src/archive/events.ts";
import { nth } from "../src/lists.ts";

interface Owned {
  owner: number;
  json: string;
}

export interface Parts {
  election: string;
  trustees: string;
  credentials: string[];
  ballots: string[];
  tally: string;
  num_tallied: number;
  total_weight: number;
  shuffles: Owned[];
  shares: Owned[];
  result: string;
}

export function takeApart(archive: Uint8Array): Parts {
  const { data, payloads } = readBoard(archive);
  const only = (type: EventType) => nth(payloads(type), 0);
  const owned = (type: EventType) =>
    payloads(type).map((json) => ({ owner: JSON.parse(json).owner, json: data(JSON.parse(json).payload) }));
  const setup = JSON.parse(only("Setup"));
  const { encrypted_tally, ...sizes } = JSON.parse(only("EncryptedTally"));
  return {
    election: data(setup.election),
    trustees: data(setup.trustees),
    credentials: JSON.parse(data(setup.credentials)),
    ballots: payloads("Ballot"),
    tally: data(encrypted_tally),
    ...sizes,
    shuffles: owned("Shuffle"),
    shares: owned("PartialDecryption"),
    result: only("Result"),
  };
}

type Events = [EventType, string?][];

export function assemble(parts: Parts, reorder = (events: Events) => events): Uint8Array {
  const { data, event, bytes } = boardWriter(0);
  const { num_tallied, total_weight } = parts;
  const owned = (type: EventType, list: Owned[]): Events =>
    list.map(({ owner, json }) => [type, JSON.stringify({ owner, payload: data(json) })]);
  const credentials = data(JSON.stringify(parts.credentials));
  const events: Events = [
    ["Setup", JSON.stringify({ election: data(parts.election), trustees: data(parts.trustees), credentials })],
    ...parts.ballots.map((json): Events[number] => ["Ballot", json]),
    ["EndBallots"],
    ["EncryptedTally", JSON.stringify({ num_tallied, total_weight, encrypted_tally: data(parts.tally) })],
    ...owned("Shuffle", parts.shuffles),
    ["EndShuffles"],
    ...owned("PartialDecryption", parts.shares),
    ["Result", parts.result],
  ];
  for (const [type, payload] of reorder(events)) event(type, payload);
  return bytes();
}
