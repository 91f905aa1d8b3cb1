import assert from "node:assert/strict";
import { once } from "node:events";
import { appendFile, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { linkOf, newLinkKey, newLinkSeed, newSecrecy, withLinks, writeLinksFile } from "@guildhall/sdk/meetings";
import { readRoll } from "@guildhall/sdk/roll";
import { useChain } from "@guildhall/sdk/testing/chain";
import { castPapers, holdMeeting } from "@guildhall/sdk/testing/meetings";
import { guildhall, newFolder, startCommand } from "../../test/command.ts";
import { startMailServer } from "../../test/mailServer.ts";

const chain = await useChain();
const mail = await startMailServer();
after(() => mail.stop());

const VOTER = DEMO_ACCOUNTS["Voter 1"];
const LIST = `Name,Email,Wallet
Ann,ann@example.org,
Bo,bo@example.org,
Cy,cy@example.org,
Di,,
Ed,ed@example.org,${VOTER}`;

async function hold(rules = {}, others = []) {
  mail.received.length = 0;
  const roll = withLinks(await readRoll(LIST, { guests: true }), { seed: newLinkSeed() });
  const meeting = await holdMeeting(chain, { roll, changeable: true, closesAt: (await chain.now()) + DAY, ...rules });
  const cwd = newFolder();
  const place = { site: "https://vote.example.org", meeting };
  const save = async (invitees) => writeFile(join(cwd, "links.csv"), await writeLinksFile(invitees, place));
  await save([...roll.invitees, ...others]);
  await writeFile(join(cwd, "guildhall.json"), JSON.stringify(chain.config));
  const options = { cwd, env: mail.env };
  const invite = (...flags) => guildhall(["invite", "links.csv", ...flags], options);
  return { ...roll, meeting, place, options, save, invite };
}

const recipients = () => mail.received.map(({ to }) => `${to}`.split("@")[0]);

test("each member is sent their own link once, through a refusal and a kill", async () => {
  const { invitees, place, options, save, invite } = await hold();
  mail.refusals.set("ann@example.org", "550 No such user");
  const killed = startCommand(["invite", "links.csv"], options);
  mail.beforeAnswer = () => killed.kill("SIGKILL");
  await once(killed, "exit");
  mail.beforeAnswer = undefined;
  assert.deepEqual(recipients(), ["bo"]);
  const folder = join(options.cwd, "guildhall-invites");
  const record = join(
    folder,
    (await readdir(folder)).find((name) => name.endsWith(".jsonl")),
  );
  await appendFile(record, '{"message":"cut sh');

  const resumed = await invite("--note", "Tea is at six.", "--time-zone", "Asia/Tokyo");
  assert.deepEqual([resumed.code, recipients()], [1, ["bo", "cy", "ed"]]);
  assert.match(resumed.stdout, /2 of 3: Cy <cy@example.org>: sent/);
  assert.match(resumed.stdout, /Refused.*\n {2}Ann <ann@example.org>: .*550 No such user/);
  assert.match(resumed.stdout, /Interrupted.*\n {2}Bo </);
  assert.match(resumed.stdout, /No usable e-mail address.*\n {2}Di\n/);
  for (const invitee of invitees.filter(({ name }) => ["Bo", "Cy", "Ed"].includes(name))) {
    assert.deepEqual(mail.to(invitee.email)[0].links, [linkOf(place, invitee)]);
  }
  assert.match(mail.to("cy@example.org")[0].text, /^Dear Cy,\s+Tea is at six\..*closes on .* GMT\+9\./s);

  await save(invitees.map((each) => (each.name === "Ann" ? { ...each, email: "anne@example.org" } : each)));
  const mended = await invite("--resend-unsure");
  assert.deepEqual([mended.code, recipients()], [0, ["bo", "cy", "ed", "anne", "bo"]]);
  assert.match(mended.stdout, /Sent 2 invitations\. Sent before: 2\./);

  const written = (await readFile(record, "utf8")) + resumed.stdout + resumed.stderr + mended.stdout;
  for (const { code } of invitees) assert.ok(!code || !written.includes(code));
  assert.doesNotMatch(await readFile(record, "utf8"), /example/);
  mail.refusals.clear();
});

test("reminders go to those who have not voted, and a server's limit only pauses them", async () => {
  const { meeting, invite } = await hold();
  await castPapers(chain, meeting, [[VOTER, [1], [1]]]);
  mail.refusals.set("bo@example.org", "550 5.4.5 Daily sending quota exceeded");
  const limited = await invite("--remind");
  assert.deepEqual([limited.code, recipients()], [1, ["ann"]]);
  assert.match(limited.stderr, /takes no mail for now.*Run this again/);

  mail.refusals.clear();
  assert.deepEqual([(await invite("--remind")).code, recipients()], [0, ["ann", "bo", "cy"]]);
  assert.equal(mail.received[0].subject, "You have not voted yet: Spring meeting");
});

test("a draft's tellers are written to before its members, and links that would not work are never sent", async () => {
  const teller = { role: "teller", name: "Tess", email: "tess@example.org", ...newLinkKey() };
  const replaced = { role: "teller", name: "Rex", email: "rex@example.org", ...newLinkKey() };
  const draft = await hold({ open: false, secret: newSecrecy({ tellers: [teller.address], threshold: 1 }) }, [
    teller,
    replaced,
  ]);
  const tried = await draft.invite("--dry-run");
  assert.match(tried.stdout, /teller\/\?id=\d+#…\n.*Would send 1 invitation\./s);
  assert.deepEqual(recipients(), []);
  assert.match((await draft.invite()).stdout, /Rex .* is left out.*only its tellers/s);
  assert.deepEqual(
    mail.received.map(({ links }) => links),
    [[`https://vote.example.org/teller/?id=${draft.meeting}#${teller.code}`]],
  );

  const stale = await hold({}, [{ ...teller, role: "member" }]);
  assert.match((await stale.invite()).stderr, /1 link in this file would not work, starting with that of Tess/);
  assert.deepEqual(recipients(), []);
});
