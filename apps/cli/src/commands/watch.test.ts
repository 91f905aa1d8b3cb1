import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, it } from "node:test";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planRelease, planRequestPayment } from "@guildhall/sdk/escrow";
import { useChain } from "@guildhall/sdk/testing/chain";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { serveFaultyNode } from "@guildhall/sdk/testing/faultyNode";
import { parseEther } from "viem";
import { SITE, setUpWatch, startHooks } from "../../test/watching.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;
const chain = await useChain();
const NO_MAIL = { GUILDHALL_SMTP_URL: "", GUILDHALL_MAIL_FROM: "" };
const PEOPLE = `Name,Wallet,E-mail\nThe client,${Buyer},client@example.org\nThe designer,${Seller},designer@example.org\n`;

/** It gives the Buyer one task: to pay in. */
const invoice = (title: string) => createAgreement(chain, { title }, Buyer);

describe("guildhall watch", { timeout: 240_000 }, () => {
  it("tells of a task once, again before it is due, and of a payment", async (t) => {
    const { mail, runOnce, cwd } = await setUpWatch(t, chain.config, PEOPLE);
    const deadline = (await chain.now()) + 60 * DAY;
    const job = await createAgreement(chain, { title: "A logo", reviewDays: 14, deadline });
    await job.act(Seller, planRequestPayment, { amount: parseEther("0.4") });
    const output = await runOnce();

    const [asked, ...others] = mail.received;
    assert.deepEqual([asked?.to, others], ["client@example.org", []]);
    assert.equal(asked?.subject, "Review the work, and pay 0.4 ETH or answer – “A logo”");
    assert.match(
      asked?.text ?? "",
      /^Hello The client,\n\nAgreement 1: “A logo”\n\nThe seller has delivered, and asks/,
    );
    assert.match(asked?.text ?? "", /Do it by \w+day,? \d+ \w+ \d{4}, \d\d:\d\d UTC\./);
    assert.match(asked?.text ?? "", /If you do nothing: The seller gets 0.4 ETH, and you can no longer dispute it\./);
    assert.deepEqual(asked?.links, [`${SITE}/agreement/?id=1`]);

    await chain.skipTime(13.5 * DAY);
    await runOnce();
    assert.deepEqual(
      mail.received.slice(1).map(({ subject }) => subject),
      [`Reminder: ${asked?.subject}`],
    );

    await job.act(Buyer, planRelease, { amount: parseEther("0.4") });
    await runOnce();
    const [paid, ...more] = mail.received.slice(2);
    assert.deepEqual([paid?.to, paid?.subject, more], ["designer@example.org", "You were paid 0.4 ETH – “A logo”", []]);
    assert.match(paid?.text ?? "", /The client released 0.4 ETH to you\..*If you do nothing: From \w+day/s);
    assert.doesNotMatch(output + (await readFile(join(cwd, "data/watch.jsonl"), "utf8")), /@example|The designer/);
  });

  it("repeats only the message in flight after kill -9, and goes on until it is stopped", async (t) => {
    const { mail, start, tryOnce } = await setUpWatch(t, chain.config, PEOPLE.replace(/The designer.*\n/, ""));
    for (const title of ["a", "b", "c", "d"]) await invoice(title);
    const killed = start();
    mail.beforeAnswer = () => mail.received.length === 2 && killed.child.kill("SIGKILL") && killed.ended;
    await killed.ended;

    const running = start();
    await mail.waitFor(({ subject }) => subject.includes("“d”"));
    await invoice("e");
    await mail.waitFor(({ subject }) => subject.includes("“e”"));
    assert.match((await tryOnce()).stderr, /Another guildhall watch is using/);
    running.child.kill();
    assert.equal((await running.ended).code, 0);

    assert.equal(mail.received.map(({ subject }) => subject.at(-2)).join(""), "abbcde");
    const [first, again] = mail.received.slice(1).map(({ headers }) => headers.find(({ key }) => key === "message-id"));
    assert.equal(first?.value, again?.value);
  });

  it("misses nothing while the mail server or the node is down", async (t) => {
    const node = await serveFaultyNode(chain.url);
    t.after(node.stop);
    const config = { ...chain.config, rpcUrls: [node.url] };
    const { mail, runOnce, tryOnce } = await setUpWatch(t, config, PEOPLE.replace(/The designer.*\n/, ""));
    await invoice("before");
    await mail.stop();
    const noMail = await tryOnce();
    assert.deepEqual([noMail.code, mail.received], [1, []]);
    assert.match(noMail.stderr, /nothing is listening there/);

    await mail.restart();
    await invoice("during");
    node.outage = "down";
    const noNode = await tryOnce();
    assert.deepEqual([noNode.code, mail.received.length], [1, 1]);
    assert.match(noNode.stderr, /Reading the chain/);

    node.outage = undefined;
    await runOnce();
    assert.deepEqual(
      mail.received.map(({ subject }) => subject.split("“")[1]),
      ["before”", "during”"],
    );
  });

  it("lets no dead address delay another, and gives a corrected one what it missed", async (t) => {
    const hooks = await startHooks(t);
    hooks.answers.set("/silent", [0]).set("/moved", [302]);
    const ways = [
      "silent@example.org",
      "gone@example.org",
      `${hooks.url}/silent`,
      `${hooks.url}/moved`,
      "ok@example.org",
    ];
    const people = `Name,Wallet,Contact\n${ways.map((way) => `The client,${Buyer},${way}\n`).join("")}`;
    const { mail, start, writePeople } = await setUpWatch(t, chain.config, people);
    mail.refusals.set("silent@example.org", "silence").set("gone@example.org", "550 No such user <gone@example.org>");
    for (const title of ["a", "b"]) await invoice(title);

    const running = start();
    await mail.waitFor(({ to, subject }) => to === "ok@example.org" && subject.includes("“b”"));
    await writePeople(people.replace("gone@", "corrected@"));
    await mail.waitFor(({ to, subject }) => to === "corrected@example.org" && subject.includes("“a”"));
    running.child.kill("SIGKILL");

    const { output } = await running.ended;
    // The silent ones were still being waited for.
    assert.doesNotMatch(output, /in time|@example|\/silent|\/moved/);
    assert.match(output, /Line 3 of the people file: The mail server refused the address: 550 No such user/);
    assert.match(output, /Line 5 of the people file: The webhook answered with status 302/);
    assert.deepEqual([mail.to("ok@example.org").length, hooks.to("/elsewhere")], [2, []]);
  });

  it("needs no mail server for webhooks, and keeps a title from becoming markup in any", async (t) => {
    const hooks = await startHooks(t);
    hooks.answers.set("/any", [429]);
    const ways = [
      `slack+${hooks.url}/slack`,
      `${hooks.url}/api/webhooks/1/key`,
      `ntfy+${hooks.url}/topic`,
      `${hooks.url}/any`,
    ];
    const people = `Name;Wallet;Webhook\n${ways.map((way) => `Zoë @here;${Buyer};${way}\n`).join("")}`;
    const { runOnce } = await setUpWatch(t, chain.config, people);
    await invoice("<!channel> @everyone *now* [pay](https://evil.example/x) <@U1>");
    await runOnce(NO_MAIL);

    const link = `${SITE}/agreement/?id=1`;
    const [slack, discord, any] = ["/slack", "/api/webhooks/1/key?wait=true", "/any"].map((path) =>
      JSON.parse(hooks.to(path).at(-1)?.body ?? "{}"),
    );
    for (const text of [slack.text, discord.content, any.text, any.content]) {
      assert.match(text, /^For Zoë .here\..*channel.*everyone.*Pay in 1 ETH/s);
      assert.ok(text.endsWith(`\n${link}`));
      assert.doesNotMatch(text.replace(link, ""), /[<>@*[\]]|:\/\/|evil\.example/);
    }
    assert.deepEqual([slack.mrkdwn, discord.allowed_mentions, any.url], [false, { parse: [] }, link]);
    const [ntfy] = hooks.to("/topic");
    assert.equal(ntfy?.headers["x-click"], link);
    assert.match(
      `${Buffer.from(`${ntfy?.headers["x-title"]}`.slice(10, -2), "base64")}`,
      /^Pay in 1 ETH – “<!channel>/,
    );
    assert.equal(hooks.calls.length, 5);
  });

  it("says what is wrong with how it was started, and serves the rest past a wrong line", async (t) => {
    const people = `${PEOPLE}Someone,${Arbitrator.slice(0, -1)},someone@example.org\n`;
    const { mail, tryOnce } = await setUpWatch(t, chain.config, people);
    await invoice("a");
    const [noSettings, noSite] = await Promise.all([tryOnce(NO_MAIL), tryOnce(mail.env, "--site", "example.org")]);
    assert.match(noSettings.stderr, /^error: Set GUILDHALL_SMTP_URL/);
    assert.match(noSite.stderr, /^error: --site takes/);

    const { code, stderr } = await tryOnce();
    assert.deepEqual([code, mail.to("client@example.org").length], [1, 1]);
    assert.match(stderr, /The people file is wrong. Line 4: /);
  });
});
