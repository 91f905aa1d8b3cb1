import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import * as fc from "fast-check";
import { assemble, type Parts, takeApart } from "../../test/archives.ts";
import { castAll, count, electionOf, holdCeremony, MOTION, RANKING, SEATS, secretOf } from "../../test/election.ts";
import { assertFault, ballotWith, flipped, gTo, noStep, outside, withFittedFactor } from "../../test/forging.ts";
import { encryptAnswer } from "../answers.ts";
import { ballotJson } from "../ballots.ts";
import { pack } from "../bytes.ts";
import { decrypt } from "../decryptions.ts";
import { group } from "../group/group.ts";
import { ORDER } from "../group/scalars.ts";
import { ARCHIVE_LIMIT, accelerate, type Fault, openTally, trackingNumber } from "../index.ts";
import { nth } from "../lists.ts";
import { hexDigest, toJson } from "../messages.ts";
import { completeTally, tallyOf, weigh } from "../tally.ts";
import { privateKeyOf } from "../tellers.ts";
import { proveKey } from "../trustees.ts";
import { checkArchive, writeArchive } from "./index.ts";
import { readTar, type TarFile, writeTar } from "./tar.ts";

await accelerate();
const { key } = holdCeremony(3, 2);
const election = electionOf(key, [MOTION]);
const cast = castAll(election, [[[1, 0, 0]], [[0, 1, 0]]], [3n, 1n]);
const counted = await count(election, key, cast, [0, 2]);
const parts = takeApart(counted.archive);

const rankedElection = electionOf(key, [RANKING]);
const ranked = await count(rankedElection, key, castAll(rankedElection, [[[1, 2, 3]], [[2, 1, 0]]]), [1, 2]);
const rankedParts = takeApart(ranked.archive);

async function reportOf(archive: Uint8Array) {
  const report = await checkArchive(archive);
  assert.ok(!("fault" in report), JSON.stringify("fault" in report && report.fault));
  return report;
}

const refuses = async (archive: Uint8Array, fault: Fault) => assert.deepEqual(await checkArchive(archive), { fault });
const refusesWith = (changes: Partial<Parts>, fault: Fault, base = parts) =>
  refuses(assemble({ ...base, ...changes }), fault);

/** Changes the last digit of the first response after `after`. No hash of a proof holds its own response. */
function falsify(json: string, after = ""): string {
  const start = json.indexOf(after);
  const changed = json.slice(start).replace(/("response":"\d+)(\d)"/, (_, most, last) => `${most}${last ^ 1}"`);
  return json.slice(0, start) + changed;
}

describe("an honest archive passes", () => {
  test("with weights and a teller absent, and lists each tracking number", async () => {
    const steps: number[] = [];
    const report = await checkArchive(counted.archive, { onProgress: (done, total) => steps.push(done / total) });
    assert.deepEqual(report, {
      election,
      trustees: [{ size: 3, threshold: 2 }],
      ballots: 2,
      counted: cast.map(({ paper }) => trackingNumber(election, paper)),
      weight: 4n,
      shufflers: [],
      openers: [0, 2],
      result: [[3n, 1n, 0n]],
      oddRankings: 0,
    });
    assert.deepEqual(steps, [0, 0.4, 0.6, 0.8, 1]);
    assert.deepEqual(writeArchive(counted), counted.archive);
  });

  test("with shuffles", async () => {
    const { result, shufflers, oddRankings } = await reportOf(ranked.archive);
    assert.deepEqual([result, shufflers, oddRankings], [ranked.result, [1, 2], 0]);
  });

  // belenios-tool 2.5.1 verifies this file, so it holds every hash here to what Belenios itself computes.
  test("that Belenios's own verifier passed", async () => {
    const { result } = await reportOf(readFileSync(new URL("../../test/verified.bel", import.meta.url)));
    assert.deepEqual(result.slice(0, 2), [
      [1n, 1n, 0n],
      [1n, 1n, 1n, 0n],
    ]);
    assert.deepEqual(nth(result, 2).sort(), [
      [0, 0, 0],
      [1, 2, 3],
    ]);
  });

  test("with rankings in another order, and with the zeros that the tar program ends with", async () => {
    const tally = { ...ranked.unshuffled, ciphertexts: ranked.unshuffled.ciphertexts.map((row) => row.toReversed()) };
    const shares = [1, 2].map((seat) => ({
      owner: seat + 1,
      json: toJson(decrypt(rankedElection, tally, privateKeyOf(key, seat, secretOf(seat)), noStep)),
    }));
    const opened = await count(rankedElection, key, [], [1, 2]);
    assert.deepEqual((await reportOf(Buffer.concat([opened.archive, new Uint8Array(1024)]))).result, [[]]);
    const outcomes = ["[1,2,3],[2,1,0]", "[2,1,0],[1,2,3]"].map((rows) =>
      checkArchive(
        assemble({
          ...rankedParts,
          tally: toJson(tally.ciphertexts),
          shuffles: [],
          shares,
          result: `{"result":[[${rows}]]}`,
        }),
      ),
    );
    assert.equal((await Promise.all(outcomes)).filter((outcome) => "result" in outcome).length, 1);
  });
});

describe("an archive as a Belenios server makes it, with a single trustee, a changed vote and an unused credential,", () => {
  const publicKey = hexToBytes(group.multiply([gTo(11n), election.key]));
  const mixed = electionOf({ publicKey }, [SEATS]);
  const vote = (secret: bigint, values: number[]) =>
    ballotWith(mixed, (context) => [encryptAnswer(SEATS, mixed.key, context, values)], secret).ballot;
  const ballots = [vote(1n, [0, 1, 0, 0]), vote(2n, [1, 0, 0, 0]), vote(1n, [0, 0, 1, 1])];
  const singles = [tallyOf(nth(ballots, 1), 1n), tallyOf(nth(ballots, 2), 4n)];
  const tally = completeTally(mixed.questions, [weigh(mixed.questions, singles)]);
  const share = (owner: number, secret: bigint) => ({ owner, json: toJson(decrypt(mixed, tally, secret, noStep)) });
  const theirs: Parts = {
    election: mixed.json,
    trustees: `[${toJson(["Single", { ...proveKey(11n), name: "server" }])},${parts.trustees.slice(1)}`,
    credentials: [`${gTo(1n)},4`, gTo(2n), `${gTo(3n)},9`],
    ballots: ballots.map((ballot) => ballotJson(mixed, ballot)),
    tally: toJson(tally.ciphertexts),
    num_tallied: 2,
    total_weight: 5,
    shuffles: [],
    shares: [share(1, 11n), ...[1, 2].map((seat) => share(seat + 2, privateKeyOf(key, seat, secretOf(seat))))],
    result: '{"result":[[1,0,4,4]]}',
  };

  test("passes, and counts the last vote", async () => {
    const report = await reportOf(assemble(theirs));
    assert.deepEqual([report.ballots, report.counted.length, report.result], [3, 2, [[1n, 0n, 4n, 4n]]]);
  });

  test("is refused if the single trustee has no proof or gave no share", async () => {
    await refusesWith({ trustees: falsify(theirs.trustees) }, { code: "key-proof", seat: 0 }, theirs);
    await refusesWith({ shares: theirs.shares.slice(1) }, { code: "too-few-shares" }, theirs);
  });
});

test("a ranking that a teller garbled passes the specification's proofs, and is reported as odd", async () => {
  const garbled = withFittedFactor(rankedElection, ranked.tally, privateKeyOf(key, 1, secretOf(1)));
  const shares = ranked.shares.with(0, { seat: 1, share: pack(garbled, 0n, 0n) });
  const result = openTally(rankedElection, key, ranked.tally, shares);
  assert.equal((await reportOf(writeArchive({ ...ranked, shares, result }))).oddRankings, 1);
});

describe("the file is refused", () => {
  const files = readTar(counted.archive);
  const tarOf = (changed: TarFile[]) => writeTar(changed, 0);

  /** Changes the last event, which nothing refers to. */
  function withLastEvent(changes: object): Uint8Array {
    const json = JSON.stringify({ ...JSON.parse(new TextDecoder().decode(files.at(-1)?.content)), ...changes });
    return tarOf(files.with(-1, { name: `${hexDigest(json)}.event.json`, content: utf8ToBytes(json) }));
  }

  test("if it is too large, or something else", async () => {
    await refuses(new Uint8Array(ARCHIVE_LIMIT + 1), { code: "too-large" });
    await refuses(new Uint8Array(0), { code: "not-an-archive" });
    await refuses(tarOf(files.slice(1)), { code: "not-an-archive" });
  });

  test("if it is damaged or cut short", async () => {
    await refuses(flipped(counted.archive, 140), { code: "damaged-archive", detail: "byte 0" });
    await refuses(counted.archive.subarray(0, 520), { code: "damaged-archive", detail: "byte 0" });
    await refuses(tarOf(files.slice(0, -1)), { code: "unfinished" });
  });

  test("if it is of a later version, or not UTF-8", async () => {
    const withHeader = (content: Uint8Array) => tarOf(files.with(0, { name: "BELENIOS", content }));
    await refuses(withHeader(utf8ToBytes('{"version":2}')), { code: "unsupported-version", detail: "2" });
    await refuses(withHeader(Uint8Array.of(255)), { code: "malformed", detail: "BELENIOS" });
  });

  test("if a file is not what its name says, or is missing", async () => {
    const { name } = nth(files, files.length - 2);
    const spaced = { name, content: utf8ToBytes(`${parts.result} `) };
    await refuses(tarOf(files.with(-2, spaced)), { code: "file-hash", detail: name });
    await refuses(tarOf(files.toSpliced(-2, 1)), { code: "missing-file", detail: name.slice(0, 64) });
  });

  test("if an event has another parent or height", async () => {
    await refuses(withLastEvent({ parent: "00".repeat(32) }), { code: "broken-chain", detail: "event 7" });
    await refuses(withLastEvent({ height: 8 }), { code: "broken-chain", detail: "event 7" });
  });

  test("if a paper comes after the close", async () => {
    const late = assemble(parts, (events) => events.toSpliced(2, 2, nth(events, 3), nth(events, 2)));
    await refuses(late, { code: "event-order", detail: "event 3" });
  });
});

describe("the setup is refused", () => {
  const withElection = (from: string, to: string) => ({ election: parts.election.replace(from, to) });

  test("for a version, a group or a kind of question that is not supported, which is named", async () => {
    await refusesWith(withElection('"version":1', '"version":2'), { code: "unsupported-version", detail: "2" });
    await refusesWith(withElection("Ed25519", "BELENIOS-2048"), { code: "unsupported-group", detail: "BELENIOS-2048" });
    const lists = withElection('{"answers"', '{"type":"Lists","answers"');
    await refusesWith(lists, { code: "unsupported-question", question: 0, detail: "Lists" });
  });

  test("if the election's key is not the tellers'", async () => {
    await refusesWith(withElection(election.key, gTo(5n)), { code: "election-key" });
  });

  test("if a signature or proof of a teller is false", async () => {
    const after = (field: string) => ({ trustees: falsify(parts.trustees, field) });
    await refusesWith(after('"certs"'), { code: "certificate", seat: 0 });
    await refusesWith(after('"coefexps"'), { code: "polynomial-signature", seat: 0 });
    await refusesWith(after('"signatures"'), { code: "certificates-signature", seat: 0 });
    await refusesWith(after('"verification_keys"'), { code: "key-proof", seat: 0 });
  });

  test("if a signed message is shown otherwise than it was signed", async () => {
    const shown = (from: string, to: string) => ({ trustees: parts.trustees.replace(from, to) });
    await refusesWith(shown('index\\":2', 'index\\":3'), { code: "certificate", seat: 1 });
    await refusesWith(shown('{\\"coefexps', '{ \\"coefexps'), { code: "polynomial-signature", seat: 0 });
  });

  test("if a verification key is another, or is missing", async () => {
    const second = toJson(key.verificationKeys[1]);
    const chosen = parts.trustees.replace(second, toJson(proveKey(5n)));
    await refusesWith({ trustees: chosen }, { code: "verification-key", seat: 1 });
    await refusesWith(
      { trustees: parts.trustees.replace(`${second},`, "") },
      { code: "malformed", detail: "trustees" },
    );
  });

  test("if a credential is listed twice, or is outside the group", async () => {
    const adding = (entry: string) => ({ credentials: [...parts.credentials, entry] });
    await refusesWith(adding(nth(parts.credentials, 0)), { code: "repeated-credential", detail: "credentials" });
    await refusesWith(adding(outside(gTo(5n))), { code: "outside-group", detail: "credentials" });
  });
});

describe("a ballot is refused", () => {
  const first = nth(parts.ballots, 0);
  const adding = (json: string) => ({ ballots: [...parts.ballots, json] });
  const voteWith = (values: number[]) =>
    ballotJson(
      election,
      ballotWith(election, (context) => [encryptAnswer(MOTION, election.key, context, values)], 5n).ballot,
    );

  test("whose credential is not on the list", async () => {
    await refusesWith(adding(voteWith([1, 0, 0])), { code: "unknown-credential", ballot: 2 });
  });

  test("that is worth two votes, even if a later one replaces it", async () => {
    const ballots = [voteWith([2, 0, -1]), voteWith([1, 0, 0])];
    await refusesWith({ ballots, credentials: [gTo(5n)] }, { code: "choice-proof", ballot: 0, question: 0 });
  });

  test("that is cast again, as it was or written another way", async () => {
    await refusesWith(adding(first), { code: "repeated-ballot", ballot: 2 });
    const malformed: Fault = { code: "malformed", ballot: 2, detail: "ballot" };
    await refusesWith(adding(`${first} `), malformed);
    await refusesWith(
      adding(first.replace(/"(\d+)"}}}$/, (_, response) => `"${BigInt(response) + ORDER}"}}}`)),
      malformed,
    );
  });

  test("that names another election", async () => {
    const other = first.replace(election.fingerprint, rankedElection.fingerprint);
    await refusesWith(adding(other), { code: "other-election", ballot: 2 });
  });

  test("that has a ranking and a weight, and no such archive is written", async () => {
    const credentials = rankedParts.credentials.map((credential) => `${credential},2`);
    await refusesWith({ credentials, total_weight: 4 }, { code: "weighted-ranking" }, rankedParts);
    const papers = ranked.papers.map(({ paper }) => ({ paper, weight: 2n }));
    assertFault(() => writeArchive({ ...ranked, papers }), { code: "weighted-ranking" });
  });
});

describe("the count is refused", () => {
  test("if a paper was dropped from the tally, and the rest was opened honestly", async () => {
    const { tally, shares, result } = takeApart((await count(election, key, cast.slice(1), [0, 2])).archive);
    await refusesWith({ tally, shares, result }, { code: "encrypted-tally" });
  });

  test("if the number of papers or their weight is misstated", async () => {
    await refusesWith({ num_tallied: 3 }, { code: "encrypted-tally" });
    await refusesWith({ total_weight: 5 }, { code: "encrypted-tally" });
  });

  test("if a shuffle is left out of the chain of them", async () => {
    const fault: Fault = { code: "shuffle-proof", shuffle: 0, seat: 2, question: 0 };
    await refusesWith({ shuffles: rankedParts.shuffles.slice(1) }, fault, rankedParts);
  });

  test("if a share is false, a stranger's, or given twice to make up the threshold", async () => {
    const share = nth(parts.shares, 0);
    const shares = parts.shares.with(0, { ...share, json: falsify(share.json) });
    await refusesWith({ shares }, { code: "decryption-proof", seat: 0, question: 0 });
    await refusesWith({ shares: [...parts.shares, { ...share, owner: 4 }] }, { code: "unknown-teller", detail: "4" });
    await refusesWith({ shares: [share, share] }, { code: "too-few-shares" });
  });

  test("if a total is false, or is the right one plus the group's order", async () => {
    await refusesWith({ result: '{"result":[[1,3,0]]}' }, { code: "false-result", question: 0 });
    await refusesWith({ result: `{"result":[[3,1,"${ORDER}"]]}` }, { code: "malformed", detail: "result" });
    await refusesWith({ result: '{"result":[[3,1]]}' }, { code: "malformed", detail: "result" });
  });

  test("if a ranking is false", async () => {
    const result = rankedParts.result.replace("[2,1,0]", "[1,2,3]");
    await refusesWith({ result }, { code: "false-result", question: 0 }, rankedParts);
  });
});

describe("the reader throws nothing, and passes no other result,", () => {
  async function isHarmless(archive: Uint8Array, result: unknown): Promise<void> {
    const report = await checkArchive(archive);
    if (!("fault" in report)) assert.deepEqual(report.result, result);
  }

  test("for bytes that are changed or cut off", async () => {
    const place = fc.nat(counted.archive.length - 1);
    const property = fc.asyncProperty(place, fc.nat(255), fc.boolean(), (index, byte, cut) =>
      isHarmless(cut ? counted.archive.subarray(0, index) : counted.archive.with(index, byte), counted.result),
    );
    await fc.assert(property, { seed: 15, numRuns: 40 });
  });

  test("for any value put anywhere in any part, with the hashes mended", async () => {
    function replaced(value: unknown, path: number[], by: unknown): unknown {
      if (typeof value === "string" && /^[[{]/.test(value))
        return JSON.stringify(replaced(JSON.parse(value), path, by));
      const entries = typeof value === "object" && value ? Object.entries(value) : [];
      const [step, ...rest] = path;
      if (step === undefined || entries.length === 0) return by;
      const [name, inner] = nth(entries, step % entries.length);
      return Object.assign(structuredClone(value as object), { [name]: replaced(inner, rest, by) });
    }
    const odd = fc.constantFrom<unknown>("00".repeat(32), "ff".repeat(32), gTo(1n), "0", 0, 1e9, [], {}, null);
    const values = fc.oneof(odd, fc.jsonValue({ maxDepth: 2 }));
    const paths = fc.array(fc.nat(20), { maxLength: 8 });
    const property = fc.asyncProperty(fc.boolean(), fc.nat(), paths, values, (useRanked, pick, path, by) => {
      const [base, { result }] = useRanked ? [rankedParts, ranked] : [parts, counted];
      const { election, trustees, tally, result: stated, ballots, shuffles, shares, credentials } = base;
      const texts = [
        election,
        trustees,
        tally,
        stated,
        ...ballots,
        ...[...shuffles, ...shares].map(({ json }) => json),
      ];
      const chosen = texts[pick % (texts.length + 1)];
      const forged = chosen
        ? JSON.parse(JSON.stringify(base), (_, value) => (value === chosen ? replaced(chosen, path, by) : value))
        : { ...base, credentials: replaced(credentials, path, by) };
      return isHarmless(assemble(forged), result);
    });
    await fc.assert(property, { seed: 15, numRuns: 120 });
  });
});
