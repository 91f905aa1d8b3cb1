import assert from "node:assert/strict";
import { test } from "node:test";
import { DEMO_ACCOUNTS, inEnglish } from "../../../index.ts";
import {
  checkMeetingSetup,
  newSecrecy,
  parseTrackingNumber,
  secrecyMessage,
  secrecyWarnings,
  trackingNumber,
} from "../index.ts";
import { countExposed } from "./describe.ts";
import { rankingOf } from "./layout.ts";

const [Ann, Bo, Cy] = Object.values(DEMO_ACCOUNTS);
const secret = newSecrecy({ tellers: [Ann, Bo, Cy] });
const options = (count) => Array.from({ length: count }, (_, place) => `Site ${place}`);
const choice = { kind: "choice", title: "Venue", options: options(30) };
const ranking = { kind: "ranked", title: "Sites", options: options(30), seats: 2, method: "meek" };
const weighing = (weights) =>
  weights.map((weight, place) => ({ address: `0x${`${place + 1}`.padStart(40, "0")}`, weight: BigInt(weight) }));
const check = (questions, weights) => () =>
  checkMeetingSetup(
    { title: "Meeting", secret, questions, roll: { entries: weighing(weights), weightDecimals: 0 } },
    0,
  );
const ones = (count) => Array(count).fill(1);

test("tellers are 1 to 9 different accounts, with a threshold that they can reach", () => {
  assert.deepEqual([secret.threshold, newSecrecy({ tellers: [Ann.toLowerCase()] }).tellers], [2, [Ann]]);
  assert.notEqual(newSecrecy({ tellers: [Ann, Bo, Cy] }).salt, secret.salt);
  for (const [given, field] of [
    [{ tellers: [] }, "secret.tellers"],
    [{ tellers: weighing(ones(10)).map(({ address }) => address) }, "secret.tellers"],
    [{ tellers: [Ann, "0x12"] }, "secret.tellers.1"],
    [{ tellers: [Ann, Bo, Ann.toLowerCase()] }, "secret.tellers.2"],
    ...[0, 1.5, 3].map((threshold) => [{ tellers: [Ann, Bo], threshold }, "secret.threshold"]),
  ]) {
    assert.throws(() => newSecrecy(given), { field });
  }
});

test("each limit of a secret meeting holds at its figure, and refuses one more", () => {
  for (const [within, beyond, said] of [
    [check([choice], ones(10_000)), check([choice], ones(10_001)), /up to 10,000 members/],
    [check([ranking], ones(2_000)), check([ranking], ones(2_001)), /up to 2,000 members/],
    [check([choice], [2 ** 32 - 1, 1]), check([choice], [2 ** 32, 1]), /add up to 4,?294,?967,?296/],
    [check([ranking], [3, 3, 3]), check([ranking], [2, 3, 4]), /same number of votes/],
    [check(Array(11).fill(choice), [1]), check(Array(12).fill(choice), [1]), /too long to be secret/],
  ]) {
    within();
    assert.throws(beyond, said);
  }
});

test("a ranking whose places have a gap or a repeat is blank", () => {
  assert.deepEqual(
    [
      [2, 0, 1],
      [0, 0, 0],
      [1, 1, 0],
      [0, 2, 3],
      [255, 1, 2],
    ].map(rankingOf),
    [[3, 1], [], [], [], []],
  );
});

test("the chair is told how many members' weights can give their votes away", () => {
  for (const [weights, exposed] of [
    [ones(20), 0],
    [[...ones(20), 2], 0],
    [[...ones(20), 21], 1],
    [[10, 10, 20, 20, 20, 30, 30, 7], 1],
    [[1, 2, 4, 8], 4],
    [[613, 547, 802, 721, 699], 5],
  ]) {
    assert.equal(countExposed(weighing(weights)), exposed, `${weights}`);
  }
  const warned = (weights, threshold = 2) =>
    secrecyWarnings({ questions: [], secret: { ...secret, threshold } }, weighing(weights))
      .map(inEnglish)
      .join();
  assert.equal(warned(ones(5)), "");
  assert.match(warned([...ones(5), 2]), /can hint/);
  assert.match(warned([1, 2, 4]), /^3 members have so distinct/);
  assert.match(warned(ones(5), 3), /Every teller is needed/);
});

test("voters are told when a single teller could read every vote", () => {
  for (const tellers of [[Ann], [Ann, Bo]]) {
    assert.match(inEnglish(secrecyMessage({ ...secret, tellers, threshold: 1 })), /could read every vote/);
  }
});

test("a tracking number is read however it was typed, and one of another length is refused", () => {
  const number = trackingNumber("0x01");
  for (const typed of [
    number,
    number.toLowerCase(),
    number.replaceAll("-", ""),
    ` ${number.replaceAll("-", " – ")}\n`,
  ]) {
    assert.equal(parseTrackingNumber(typed), number);
  }
  assert.equal(parseTrackingNumber("Oo0O Il1i ＡＢ１２ 0000 0000"), "0000-1111-AB12-0000-0000");
  for (const typed of ["", number.slice(1), `${number}0`, `G${number.slice(1)}`]) {
    assert.throws(() => parseTrackingNumber(typed), { code: "InvalidInput", message: /20 letters and digits/ });
  }
});
