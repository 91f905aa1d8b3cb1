import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { readPeopleFile } from "./people.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;
const read = (...lines) => readPeopleFile(Buffer.from(lines.join("\r\n")));
const waysIn = ({ recipients }) => recipients.map(({ name, account, to }) => [name, account, ...Object.values(to)]);

describe("the people file", () => {
  it("takes columns in any order, with a heading or none, and each way to reach a wallet once", async () => {
    const rows = [
      `a@example.org;One;${Buyer.toLowerCase()}`,
      `https://hooks.slack.com/services/T/B/x;Two;${Seller}`,
      `A@example.org;One;${Buyer}`,
    ];
    const expected = [
      ["One", Buyer, "a@example.org"],
      ["Two", Seller, "https://hooks.slack.com/services/T/B/x", "slack"],
    ];
    for (const top of [[], ["Members 2026", "E-mail or webhook;Name;Wallet"]]) {
      const people = await read(...top, ...rows);
      assert.deepEqual([waysIn(people), people.problems], [expected, []]);
    }
  });

  it("sends nothing to a member's home page or profile", async () => {
    const people = await read(
      "Name,Wallet,Website,Discord,ntfy",
      `One,${Buyer},https://example.org/me,https://discord.com/users/1,https://me:pw@push.example.org/t`,
      `Two,${Seller},,https://discord.com/api/webhooks/1/x,ntfy.sh/topic`,
    );
    assert.deepEqual(waysIn(people), [
      ["One", Buyer, "https://me:pw@push.example.org/t", "ntfy"],
      ["Two", Seller, "https://discord.com/api/webhooks/1/x", "discord"],
      ["Two", Seller, "https://ntfy.sh/topic", "ntfy"],
    ]);
  });

  it("names each line that is wrong or of no use, and no person", async () => {
    const { accounts, problems, notes } = await read(
      "Name,Wallet,Email,Webhook",
      `One,${Buyer},a@example.org,`,
      `Two,${Seller},two at example.org,`,
      `Three,${Arbitrator},,hooks.example.org/secret`,
      "Four,,d@example.org,",
      "Five,0x1234,e@example.org,",
    );
    assert.deepEqual(accounts, [Buyer, Seller, Arbitrator]);
    assert.deepEqual(
      problems.map((problem) => problem.slice(0, 6)),
      ["Line 3", "Line 4", "Line 6"],
    );
    assert.deepEqual(notes, ["Line 5: no wallet, so nothing to watch.", "Lines 3, 4: no e-mail address or webhook."]);
    assert.doesNotMatch(problems.join(), /example|secret|Two|Five/);
  });

  it("is refused if nobody in it can be reached", async () => {
    await assert.rejects(read("Name,Wallet", `One,${Buyer}`), /Nobody in the people file has both/);
  });
});
