import { readFile } from "node:fs/promises";
import { checkArchive } from "@guildhall/belenios/archive";
import { startLocalRelay } from "@guildhall/relay";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import {
  demoTellerFile,
  getPaper,
  getTellerStep,
  linkPath,
  newLinkKey,
  newTellerFile,
  planCloseMeeting,
  planTellerMessage,
  readMinutes,
  readTellerFile,
  trackingNumber,
} from "@guildhall/sdk/meetings";
import { rollOf } from "@guildhall/sdk/testing/ballots";
import {
  castPapers,
  holdMeeting,
  holdSecretMeeting,
  keyedMembers,
  motion,
  submitPapers,
  TELLERS,
  tell,
} from "@guildhall/sdk/testing/meetings";
import { actAs, confirm, confirmButton, expect, newAccount, review, test } from "../harness/index.ts";
import { watchForLeaks } from "../harness/secrets.ts";
import { inspect } from "./support/inspect.ts";
import { button, mark, meetingPath, next, paper, saved, writeOptions } from "./support/meetings.ts";
import {
  checkCount,
  chooseFile,
  countOpened,
  fillTeller,
  findPaper,
  keyMade,
  nameTellers,
  openCount,
  rank,
  results,
  saveTellerFile,
  storedIn,
  tellerLink,
  tellerPath,
  tellersCard,
  trackingNumberOn,
  watchBrowser,
} from "./support/secret.ts";

const { Chair, "Voter 1": First, "Voter 2": Second, "Voter 3": Third } = DEMO_ACCOUNTS;
const CANDIDATES = ["Ada Boyd", "Ben Cole", "Cara Diaz", "Dev Evans"];
const RANKING = ["Cara Diaz", "Ada Boyd", "Dev Evans", "Ben Cole"];
/** A vote against with that ranking: in words, as a page holds its marks, and as an open paper's bytes. */
const THE_CHOICE = ["Cara Diaz", "3,1,4,2", "01020403010402"];
const PHONE = { width: 390, height: 664 };

const fileOf = (name, text) => ({ name, mimeType: "application/json", buffer: Buffer.from(text) });

/** A teller's secret, and their file as the page keeps it. */
const spellingsOf = ({ buffer }) => [readTellerFile(buffer).slice(2), buffer.toString("hex")];

async function holdsSecret(page, file) {
  const stored = await storedIn(page);
  return spellingsOf(file).some((text) => stored.includes(text));
}

async function markTheChoice(page) {
  await mark(page, "Sell the van", "Against");
  await rank(page, RANKING);
}

test("a secret election with three tellers, of whom one is replaced and one never comes back", async ({
  page: chair,
  chain,
  site,
  visit,
  injectWallet,
}) => {
  test.slow();
  const relay = await startLocalRelay(chain.config);
  site.config = { ...chain.config, relayUrl: relay.url };
  const [ines, jon, lena, member] = [await visit(), await visit(), await visit(), await visit()];
  const jonsWallet = await injectWallet({ page: jon, account: newAccount() });
  const membersWallet = await injectWallet({ page: member, account: newAccount() });
  const leaks = watchForLeaks(chain, chair, ines, jon, lena);
  const searchMember = await watchBrowser(member);
  const files = {};
  const links = {};
  let number = "";

  try {
    await test.step("the chair ticks “secret” and names the tellers", async () => {
      await chair.goto("/meetings/new/");
      await actAs(chair, "Chair");
      await chair.getByLabel("Name of the meeting").fill("Election of the secretary");
      await chair.getByLabel("What is being decided?").fill("Sell the van");
      await button(chair, "Add a question").click();
      await chair.getByLabel("What is being decided?").nth(1).fill("Elect the secretary");
      await chair.getByLabel("Kind of question").nth(1).selectOption("ranked");
      await writeOptions(chair, 2, CANDIDATES);
      await next(chair, "The members");
      const buffer = Buffer.from([membersWallet.address, First, Second, Third].join("\n"));
      await chair.locator("input[type=file]").setInputFiles({ name: "members.csv", mimeType: "text/csv", buffer });
      await expect(chair.getByText("See the 4 voters")).toBeVisible();
      await next(chair, "The rules");
      const wallet = jonsWallet.address;
      await nameTellers(chair, [{ name: "Ines Roy" }, { name: "Jon Sato", wallet }, { name: "Kim Todd", wallet }]);
      await button(chair, "Next").click();
      await expect(chair.getByText("This teller is already listed.")).toBeVisible();
      await chair.getByLabel("Wallet address").nth(2).clear();
      await chair.reload();
      await expect(chair.getByText("It takes 2 of the 3 tellers")).toBeVisible();
      await inspect(chair, "the form's tellers");
      await chair.setViewportSize({ width: 1280, height: 800 });
      await next(chair, "What members will see");
      await button(chair, "Review").click();
      await confirm(chair, "The tellers make the key next");
      await expect(chair).toHaveURL(meetingPath(1));
      await saved(chair, "Save the links");
      await button(chair, "Publish the members").click();
      await confirm(chair, "who has voted are public");
      await expect(tellersCard(chair)).toContainText("Waiting for Ines Roy, Jon Sato, and Kim Todd");
      await expect(button(chair, "Open the voting")).toBeHidden();
      links.ines = await tellerLink(chair, 1);
      links.kim = await tellerLink(chair, 3);
    });

    await test.step("a teller with a link saves a file, and nothing is sent until she has shown it", async () => {
      await ines.setViewportSize(PHONE);
      await ines.goto(links.ines);
      files.ines = await saveTellerFile(ines);
      await expect(ines.getByRole("button", { name: /wallet/i })).toBeHidden();
      await expect(ines.locator("main")).not.toContainText("0x");
      await ines.reload();
      expect(await holdsSecret(ines, files.ines)).toBe(false);

      const text = files.ines.buffer.toString();
      const flipped = text.replace(/(?<="secret": "0x)./, (digit) => (digit === "0" ? "1" : "0"));
      for (const [file, refusal] of [
        [fileOf("members.csv", "Name,Address\n"), "members.csv cannot be usedThis is not a teller's file"],
        [fileOf("cut.json", text.slice(0, -30)), "cut.json cannot be usedThis teller's file is damaged"],
        [fileOf("flipped.json", flipped), "flipped.json cannot be usedThis teller's file is damaged"],
        [fileOf("old.json", newTellerFile({ title: "Last year" })), "not the one that you have just saved"],
      ]) {
        await chooseFile(ines, file);
        await expect(ines.locator("main").getByRole("alert")).toContainText(refusal);
      }
      await inspect(ines, "a teller's first visit");
      await expect(tellersCard(chair)).toContainText("Waiting for Ines Roy, Jon Sato, and Kim Todd");

      await chooseFile(ines, files.ines);
      await expect(tellersCard(chair)).toContainText("Waiting for Jon Sato and Kim Todd");
      await ines.reload();
      await expect(ines.getByText(/Leave this page open\s*Waiting for Teller 2 and Teller 3/)).toBeVisible();
      expect(await holdsSecret(ines, files.ines)).toBe(true);
    });

    await test.step("a teller with a wallet and no ether is led there by “Needs you”", async () => {
      await jon.goto("/");
      await jonsWallet.connect(jon);
      await jon.locator(`a[href="${tellerPath(1)}"]`).click();
      files.jon = await saveTellerFile(jon);
      jonsWallet.rejecting = true;
      await chooseFile(jon, files.jon);
      await expect(button(jon, "Try again")).toBeVisible();
      jonsWallet.rejecting = false;
      await button(jon, "Try again").click();
      await expect(tellersCard(chair)).toContainText("Waiting for Kim Todd");
      await jon.reload();
    });

    await test.step("the third never answers and is replaced, and the open pages go on by themselves", async () => {
      await button(chair, "Replace teller 3").click();
      await fillTeller(chair.getByRole("dialog"), { name: "Lena Voss" });
      await button(chair, "Review").click();
      await confirm(chair);
      await expect(tellersCard(chair)).toContainText("Waiting for Lena Voss to");
      await lena.goto(links.kim);
      await expect(lena.getByText("You are not one of this meeting's tellers")).toBeVisible();
      await lena.goto(await tellerLink(chair, 3));
      files.lena = await saveTellerFile(lena);
      await chooseFile(lena, files.lena);

      for (const [name, page] of Object.entries({ ines, jon, lena })) {
        await expect(keyMade(page)).toBeVisible({ timeout: 90_000 });
        await expect.poll(() => holdsSecret(page, files[name])).toBe(false);
      }
      await lena.close();
      await saved(chair, "Save the links");
      await button(chair, "Open the voting").click();
      await confirm(chair, "Votes are secret");
    });

    await test.step("a member signs once, and nothing kept or sent gives the choice away", async () => {
      await member.setViewportSize(PHONE);
      await member.goto(meetingPath(1));
      await markTheChoice(member);
      await expect(paper(member)).toContainText("It takes 2 of the 3 tellers");
      await expect(member.locator("main")).not.toContainText("Votes are public");
      await membersWallet.connect(member);
      await button(member, "Review my vote").click();
      await confirm(member, "Against", "Cara Diaz", "You only sign");
      await expect(paper(member)).toContainText("Your vote is counted");
      number = await trackingNumberOn(member);
      expect(await readFile(await saved(member, "Save"), "utf8")).toContain(number);
      await member.reload();
      expect(await trackingNumberOn(member)).toBe(number);
      await expect(paper(member)).not.toContainText("Cara Diaz");

      const signed = membersWallet.promptsFor("eth_signTypedData_v4");
      expect(signed).toHaveLength(1);
      expect(THE_CHOICE.filter((text) => JSON.stringify(signed).includes(text))).toEqual([]);
      expect(await searchMember([...THE_CHOICE, "/v1/papers"])).toEqual(["/v1/papers"]);
      await castPapers(chain, 1n, [
        [First, [1], [3, 2]],
        [Second, [1], [1]],
      ]);
    });

    await test.step("after the close, two tellers bring their files and press one button", async () => {
      await chain.skipTime(8 * DAY);
      await expect(results(chair)).toContainText(/2 more tellers.*Ines Roy, Jon Sato, or Lena Voss/);
      await expect(button(chair, "Declare the result")).toBeHidden();

      await ines.goto("about:blank");
      await ines.goto(links.ines);
      await expect(ines.getByText("The count holds 3 papers, from 4 members")).toBeVisible();
      await chooseFile(ines, files.jon);
      await expect(ines.getByText("not the one that you made this meeting's key with")).toBeVisible();
      await chooseFile(ines, files.ines);
      await expect(button(ines, "Open the count")).toBeVisible();
      await ines.reload();
      await button(ines, "Open the count").click();
      await expect(results(chair)).toContainText(/one more teller.*Jon Sato or Lena Voss/);
      await ines.reload();

      await openCount(jon, files.jon);
      for (const [name, page] of Object.entries({ ines, jon })) {
        await expect(countOpened(page)).toBeVisible({ timeout: 90_000 });
        await expect.poll(() => holdsSecret(page, files[name])).toBe(false);
      }
      expect(await chain.balanceOf(jonsWallet.address)).toBe(0n);
    });

    await test.step("the chair declares it, the member finds her paper, and a stranger checks the count", async () => {
      const outcomes = [/^Carried: 2 for, 1 against/, /Cara Diaz/];
      await expect(chair.getByTestId("result")).toHaveText(outcomes);
      await button(chair, "Declare the result").click();
      await confirm(chair, "Carried: 2 for, 1 against");
      await expect(results(member)).toContainText(`Your paper was countedIts tracking number is ${number}`);

      const stranger = await visit(meetingPath(1));
      await expect(stranger.getByTestId("result")).toHaveText(outcomes);
      const steps = await checkCount(stranger);
      await expect(steps).toHaveText(Array(7).fill(/Passed/));
      await expect(steps.nth(4)).toContainText("opened by Teller");
      const typed = number.toLowerCase().replaceAll("-", " ");
      await expect(await findPaper(stranger, typed)).toContainText(`The paper ${number} was counted`);
      await expect(await findPaper(stranger, number.slice(0, 9))).toContainText("has 20 letters and digits");
      await expect(await findPaper(stranger, "0".repeat(20))).toContainText("No paper in this count has the number");
      await inspect(stranger, "a secret count");

      await chair.getByRole("link", { name: "See the minutes" }).click();
      await expect(chair.getByRole("region", { name: "Secrecy" })).toContainText(
        /shuffled first, by Ines Roy and Jon Sato/,
      );
      const minutes = await readMinutes(await readFile(await saved(chair, "Save for a recount")));
      expect([minutes.agrees, minutes.voterCount]).toEqual([true, 3]);
      const archive = await checkArchive(await readFile(await saved(chair, "Save as a Belenios archive")));
      expect(archive.result).toEqual(minutes.record.opened.result);
    });

    const secrets = Object.values(files).map(({ buffer }) => readTellerFile(buffer).slice(2));
    await leaks.expectNone([...secrets, "Ines Roy", "Lena Voss", new URL(links.ines).hash.slice(1)]);
  } finally {
    await relay.stop();
  }
});

const QUESTIONS = [
  motion("Sell the van"),
  { kind: "ranked", title: "Elect the secretary", options: CANDIDATES, seats: 1, method: "scottish" },
];

test("a vote that its member pays for is stored as under way without its choice, which an open one is not", async ({
  page,
  chain,
}) => {
  const secret = await holdSecretMeeting(chain, { questions: QUESTIONS });
  const open = await holdMeeting(chain, { questions: QUESTIONS });
  const search = await watchBrowser(page);

  await page.goto(meetingPath(secret));
  await actAs(page, "Voter 1");
  await markTheChoice(page);
  await page.reload();
  await expect(page.getByText("0 of 2 answered")).toBeVisible();
  await markTheChoice(page);
  await chain.rpc("evm_setAutomine", false);
  await button(page, "Review my vote").click();
  await expect(review(page)).toContainText("Cara Diaz");
  await confirmButton(page).click();
  await expect.poll(() => storedIn(page)).toContain('\\"state\\":\\"pending\\"');
  await page.reload();
  await chain.rpc("evm_setAutomine", true);
  await chain.rpc("evm_mine");
  await expect(paper(page)).toContainText(/Your vote is counted.*Tracking number/);
  expect(await search(THE_CHOICE)).toEqual([]);

  await page.goto(meetingPath(open));
  await markTheChoice(page);
  await button(page, "Review my vote").click();
  await confirm(page, "Votes are public");
  expect(await search(THE_CHOICE)).toEqual(THE_CHOICE);
});

test("every kind of question is counted past a teller's rubbish and a spoiled paper, and the key serves again", async ({
  page,
  chain,
}) => {
  const [spoiler] = keyedMembers(1);
  const questions = [
    { kind: "choice", title: "Paint the hall", options: ["Green", "Blue"] },
    { kind: "approval", title: "Elect the board", options: CANDIDATES, seats: 2, marks: 2 },
    { kind: "approval", title: "Elect the auditors", options: ["Eve Ford", "Finn Gray"], seats: 2, marks: 2 },
  ];
  const meeting = await holdSecretMeeting(chain, { questions, roll: rollOf([First, Second, spoiler.address]) });
  await castPapers(chain, meeting, [
    [First, [2], [1, 3], [1, 4]],
    [Second, [2], [1, 3], [1]],
  ]);
  await submitPapers(chain, meeting, [[spoiler, "0x0102"]]);
  await chain.send(planCloseMeeting(chain.hall, { account: Chair, meeting }));
  const [account, honest] = TELLERS;
  const { message } = await getTellerStep(chain.hall, { meeting, account, file: demoTellerFile(account) });
  await chain.send(planTellerMessage(chain.hall, { account, message: { ...message, data: "0xbad0" } }));
  await tell(chain, meeting, [honest]);

  await page.goto(meetingPath(meeting));
  await expect(results(page)).toContainText(/Waiting for one more teller to open the count: Owner.*Buyer sent failed/);
  await expect(tellersCard(page).getByRole("listitem")).toHaveText([/Failed/, /Done/, /Needed now/]);
  await actAs(page, "Owner");
  await page.getByRole("link", { name: "Go to the teller's page" }).click();
  await button(page, "Use the demo's file").click();
  await button(page, "Open the count").click();
  await expect(countOpened(page)).toBeVisible();
  // The pages' policy forbids WebAssembly. Were workers under it too, every count would quietly take four times as long.
  const compiles = () => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).then(() => true);
  expect(await page.workers()[0].evaluate(compiles)).toBe(true);
  await page.getByRole("link", { name: "See the results" }).click();
  await expect(page.getByTestId("result")).toHaveText([/Blue/, /Ada Boyd \(2\).*Cara Diaz \(2\)/, /Eve Ford/]);
  const steps = await checkCount(page);
  await expect(steps.nth(2)).toContainText("2 papers are counted. One failed");
  await expect(steps.nth(3)).toContainText(/Buyer sent failed its check/);

  await actAs(page, "Chair");
  await page.getByRole("button", { name: /^Start a new meeting/ }).click();
  await next(page, "The members");
  await next(page, "The rules");
  await page.getByLabel("Use the same key").check();
  await next(page, "What members will see");
  await button(page, "Review").click();
  await confirm(page);
  await expect(tellersCard(page)).toContainText("The tellers have made the key");

  await page.getByText("Has a teller lost their file?").click();
  await button(page, "Start the key again").click();
  await confirm(page);
  await expect(tellersCard(page)).toContainText("Waiting for Buyer, Seller, and Owner");
});

test("a member's link votes in secret too, and its paper is encrypted in a worker", async ({ page, chain, site }) => {
  const { code, address } = newLinkKey();
  const rules = { changeable: true, closesAt: (await chain.now()) + DAY };
  const meeting = await holdSecretMeeting(chain, { questions: QUESTIONS, roll: rollOf([address, First]), ...rules });
  const relay = await startLocalRelay(chain.config);
  site.config = { ...chain.config, relayUrl: relay.url };
  const search = await watchBrowser(page);
  try {
    await page.goto(linkPath({ meeting, role: "member", code }));
    const [worker] = await Promise.all([page.waitForEvent("worker"), markTheChoice(page)]);
    await button(page, "Review my vote").click();
    await expect(page.locator("main")).toContainText("It takes 2 of the 3 tellers");
    await expect(page.locator("main")).not.toContainText("This vote is not secret");
    await Promise.all([worker.waitForEvent("close"), button(page, "Cast my vote").click()]);
    await expect(paper(page)).toContainText(/Your vote is counted.*Tracking number/);
    const cast = await getPaper(chain.hall, { meeting, account: address });
    expect(await trackingNumberOn(page)).toBe(trackingNumber(cast.answers));
    expect(await search(THE_CHOICE)).toEqual([]);
    await button(page, "Change my vote").click();
    await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  } finally {
    await relay.stop();
  }
});
