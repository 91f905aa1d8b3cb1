import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { startMailServer } from "@guildhall/cli/testing/mailServer";
import { connect, DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import {
  deliverPaper,
  getMeeting,
  linkWallet,
  parseLinkKey,
  readLinksFile,
  readMinutes,
  signPaper,
} from "@guildhall/sdk/meetings";
import decodeQR from "qr/decode.js";
import { ROOT, run, succeed } from "../harness/command.ts";
import { actAs, confirm, expect } from "../harness/index.ts";
import { watchForLeaks } from "../harness/secrets.ts";
import { inspect } from "./support/inspect.ts";
import { expectPlainWords, PHONE, test } from "./support/links.ts";
import { button, mark, meetingPath, next, paper, question, saved, writeOptions } from "./support/meetings.ts";
import {
  checkCount,
  countOpened,
  findPaper,
  makeKey,
  nameTellers,
  openCount,
  results,
  trackingNumberOn,
} from "./support/secret.ts";

const CANDIDATES = ["Ada Boyd", "Ben Cole", "Cara Diaz", "Dev Evans", "Eve Ford", "Finn Gray", "Gia Hart"];
const TELLERS = ["Ines Roy", "Jon Sato", "Kim Todd"].map((name, seat) => ({
  name,
  email: `teller${seat + 1}@coop.example`,
}));
const LINK_PAGE_BYTES = 180_000;

// One member has a wallet, one has no e-mail address, and one's is out of date.
const MEMBERS = [
  ["Zoë Marsh", "zoe@coop.example", ""],
  ["Omar Haddad", "", ""],
  ["Priya Nair", "priya@coop.example", DEMO_ACCOUNTS["Voter 2"]],
  ["Moved Away", "gone@coop.example", ""],
  ...Array.from({ length: 116 }, (_, place) => [`Resident ${place + 1}`, `resident${place + 1}@coop.example`, ""]),
];

/** Runs in the page: a QR code as the pixels that a camera would see. */
function pixelsOf(svg) {
  const size = svg.viewBox.baseVal.width * 4;
  const canvas = new OffscreenCanvas(size, size).getContext("2d");
  canvas.fillStyle = "#fff";
  canvas.fillRect(0, 0, size, size);
  canvas.scale(4, 4);
  canvas.fillStyle = "#000";
  canvas.fill(new Path2D(svg.querySelector("path").getAttribute("d")));
  return { width: size, height: size, data: [...canvas.getImageData(0, 0, size, size).data] };
}

const pagesIn = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

test("the annual meeting, from the members' spreadsheet to a member's own recount", async ({
  page,
  chain,
  site,
  relay,
  visit,
}, testInfo) => {
  test.slow();
  const mail = await startMailServer();
  const phone = await visit();
  await phone.setViewportSize(PHONE);
  const leaks = watchForLeaks(chain, page, phone);
  const hall = connect({ ...chain.config, relayUrl: relay.url });
  const voterCount = async () => (await getMeeting(hall, { id: 1n })).voterCount;
  const linksCard = page.getByRole("region", { name: "Voting links" });
  const members = page.getByRole("region", { name: "Members" });

  const linksFile = testInfo.outputPath("voting-links-1.csv");
  const cwd = dirname(linksFile);
  await mkdir(cwd, { recursive: true });
  await writeFile(join(cwd, "guildhall.json"), JSON.stringify(site.config));
  const command = (...args) => [
    process.execPath,
    [join(ROOT, "apps/cli/src/main.ts"), ...args],
    { cwd, env: mail.env },
  ];
  const linkTo = (address) => mail.to(address).at(-1).links[0];
  let files = [];
  let number = "";

  try {
    await test.step("the secretary drops in the spreadsheet and sets one paper", async () => {
      await page.goto("/meetings/");
      await actAs(page, "Chair");
      await page.getByRole("link", { name: "New vote" }).click();
      await button(page, "Annual meeting").click();
      await page.getByLabel("Full wording or background").nth(1).fill("Rule 9: a flat may keep one dog.");
      await writeOptions(page, 3, CANDIDATES);
      await next(page, "The members");
      const rows = MEMBERS.map((cells, place) => [place + 1, ...cells].join(";"));
      const buffer = Buffer.from(["Flat;Name;E-mail;Wallet", ...rows].join("\r\n"), "latin1");
      await page.locator("input[type=file]").setInputFiles({ name: "members.csv", mimeType: "text/csv", buffer });
      await expect(page.getByText("See the 120 voters")).toBeVisible();
      await expect(page.getByText("119 members have no wallet")).toBeVisible();
      await expect(page.getByText("Omar Haddad has no e-mail address")).toBeVisible();
      await next(page, "The rules");
      await page.getByLabel("Quorum").fill("15%");
      await expect(page.getByText("which is 18 of 120")).toBeVisible();
      await nameTellers(page, TELLERS);
      await next(page, "What members will see");
      await button(page, "Review").click();
      await confirm(page);
      await expect(page).toHaveURL(meetingPath(1));
    });

    await test.step("she saves the links, and the tellers get theirs and make the key", async () => {
      await expect(linksCard).toContainText("Save the links before you open the voting");
      await expect(button(page, "Publish the members")).toBeHidden();
      await writeFile(linksFile, await readFile(await saved(page, "Save the links")));
      await button(page, "Publish the members").click();
      await confirm(page, "120 members");

      expect(await succeed(...command("invite", linksFile))).toContain("Sent 3 invitations");
      const tellers = await Promise.all(TELLERS.map(({ email }) => visit(linkTo(email))));
      files = await makeKey(tellers);
      for (const teller of tellers) await teller.close();
      await button(page, "Open the voting").click();
      await confirm(page, "at least two thirds", "Votes are secret");
    });

    await test.step("each member gets a link", async () => {
      mail.refusals.set("gone@coop.example", "550 No such user");
      const { code, output } = await run(...command("invite", linksFile)).ended;
      expect([code, mail.received.length], output).toEqual([1, 3 + 118]);
      expect(output).toMatch(/Refused.*\n {2}Moved Away <gone@coop.example>.*No usable e-mail.*\n {2}Omar Haddad\n/s);
      expect(new Set(mail.received.map(({ links }) => links[0])).size).toBe(3 + 118);

      const corrected = (await readFile(linksFile, "utf8")).replace("gone@", "moved@");
      await writeFile(linksFile, corrected);
      expect(await succeed(...command("invite", linksFile))).toContain("Sent 1 invitation. Sent before: 121.");
    });

    await test.step("a mail scanner opens one, and changes nothing", async () => {
      const scanner = await visit(linkTo("zoe@coop.example"));
      await expect(button(scanner, "Review my vote")).toBeVisible();
      await scanner.close();
      expect([await voterCount(), (await (await fetch(relay.url)).json()).waiting]).toEqual([0, 0]);
    });

    await test.step("a member votes on a phone, in secret, with a tap for each answer and three more", async () => {
      const scripts = [];
      phone.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.body()));
      await phone.goto(linkTo("zoe@coop.example"));
      await expect(question(phone, "Accept the accounts").getByLabel("Against")).toBeInViewport({ ratio: 1 });
      const weight = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
      expect(weight).toBeGreaterThan(0);
      expect(weight).toBeLessThanOrEqual(LINK_PAGE_BYTES);
      await expect(phone).toHaveURL("/vote/?id=1");
      await expectPlainWords(phone);

      await mark(phone, "Accept the accounts", "For");
      await mark(phone, "Change the rules", "For");
      for (const name of CANDIDATES.slice(0, 3)) await mark(phone, "Elect the board", name);
      await button(phone, "Review my vote").click();
      await expect(phone.getByText("Ada Boyd, Ben Cole, and Cara Diaz")).toBeVisible();
      await expect(phone.getByText("2 of the 3 tellers")).toBeVisible();
      await expectPlainWords(phone);
      await button(phone, "Cast my vote").click();
      await expect(phone.getByText("Your vote is counted")).toBeInViewport();
      number = await trackingNumberOn(phone);
      await expectPlainWords(phone);

      await phone.reload();
      await expect(paper(phone)).toContainText(/Your vote is counted.*It was cast with this link/);
      await expect(paper(phone)).not.toContainText("Ada Boyd");
    });

    await test.step("one with no e-mail address scans his letter", async () => {
      await linksCard.getByRole("link", { name: "Print letters" }).click();
      await expect(page.getByRole("article")).toHaveCount(1);
      await inspect(page, "the letters");
      const { data, ...size } = await page.getByRole("img", { name: "The link of Omar Haddad" }).evaluate(pixelsOf);
      const typed = (await page.getByTestId("link").innerText()).replace(/\s/g, "").toUpperCase();
      const scanned = decodeQR({ ...size, data: Uint8Array.from(data) });
      expect(parseLinkKey(typed.split("#")[1])).toEqual(parseLinkKey(new URL(scanned).hash));
      await button(page, "All (123)").click();
      await page.emulateMedia({ media: "print", colorScheme: "light" });
      expect(pagesIn(await page.pdf({ format: "A4" }))).toBe(123);
      await page.emulateMedia({ media: "screen" });
      await page.goBack();

      const omar = await visit(scanned);
      await mark(omar, "Accept the accounts", "For");
      await mark(omar, "Change the rules", "Against");
      await button(omar, "Review my vote").click();
      await expect(omar.getByText("One question is left blank")).toBeVisible();
      await button(omar, "Cast my vote").click();
      await expect(paper(omar)).toContainText("Your vote is counted");
      await omar.close();
    });

    const vote = async (place) => {
      const key = parseLinkKey(new URL(linkTo(`resident${place + 1}@coop.example`)).hash);
      const wallet = linkWallet(hall, { key, meeting: 1n, role: "member" });
      const answers = [[1], [place < 8 ? 1 : place < 14 ? 2 : 3], place < 10 ? [1, 3, 5] : [5, 7]];
      await deliverPaper(hall, { paper: await signPaper(hall, { wallet, meeting: 1n, answers }) });
    };

    await test.step("she sees by name who has not voted, and reminds only them", async () => {
      for (let place = 0; place < 10; place++) await vote(place);
      await expect(page.getByText("6 more for a quorum")).toBeVisible();
      await expect(members.getByRole("listitem").first()).toContainText("Moved Away");
      await members.getByRole("searchbox").fill("marsh");
      await expect(members).toContainText("Nobody.");
      expect(await readFile(await saved(page, "Save the list"), "utf8")).toContain("Omar Haddad,,,1,Yes");
      await button(linksCard, "Not voted yet (108)").click();
      const merge = await readFile(await saved(page, "Save for a mail merge"), "utf8");
      expect([merge.trim().split("\n").length, merge.includes("Zoë")]).toEqual([1 + 108, false]);

      await succeed(...command("invite", linksFile, "--remind"));
      const reminded = mail.received.filter(({ subject }) => subject.startsWith("You have not voted yet"));
      expect(reminded).toHaveLength(108);
      expect(reminded.filter(({ to }) => /^(zoe|resident([1-9]|10))@/.test(to))).toEqual([]);
      for (let place = 10; place < 16; place++) await vote(place);
      await expect(page.getByText("Quorum met")).toBeVisible();
    });

    const outcomes = [
      "Carried: 18 for, 0 against, 0 abstained; it needed more than half of 18, which is 10",
      "Lost: 9 for, 7 against, 2 abstained; it needed two thirds of 16, which is 11",
      "Elected: Eve Ford (16), Ada Boyd (11), and Cara Diaz (11)",
    ];

    await test.step("it closes, and two of the three tellers open the count", async () => {
      await chain.skipTime(8 * DAY);
      await expect(results(page)).toContainText("2 more tellers");
      await succeed(...command("invite", linksFile, "--remind"));
      expect(mail.received.slice(-3).map(({ subject }) => subject)).toEqual(
        TELLERS.map(() => expect.stringMatching(/^Please open the count/)),
      );
      const first = await visit(linkTo(TELLERS[0].email));
      await openCount(first, files[0]);
      await expect(results(page)).toContainText("one more teller", { timeout: 90_000 });
      await expect(page.getByTestId("result")).toHaveCount(0);
      await first.close();
      const third = await visit(linkTo(TELLERS[2].email));
      await openCount(third, files[2]);
      await expect(countOpened(third)).toBeVisible({ timeout: 90_000 });
      await third.close();
    });

    await test.step("she declares the result and prints the minutes", async () => {
      await button(page, "Declare the result").click();
      await confirm(page, ...outcomes);
      await page.getByRole("link", { name: "See the minutes" }).click();
      expect(await readFile(await saved(page, "Results as CSV"), "utf8")).toContain(
        "3,Elect the board,Gia Hart,Votes,6,",
      );
      await page.emulateMedia({ media: "print" });
      await expect(page.getByTestId("result")).toHaveText(outcomes);
      for (const words of ["The quorum of 18 was met", "Signed by the chair"]) {
        await expect(page.getByText(words)).toBeVisible();
      }
      await expect(button(page, "Print")).toBeHidden();
      expect(pagesIn(await page.pdf({ format: "A4" }))).toBeLessThanOrEqual(2);
    });

    await test.step("a member who doubts them checks the count", async () => {
      await phone.getByRole("link", { name: "See the result" }).click();
      await expect(phone.getByTestId("result")).toHaveText(outcomes);
      await checkCount(phone);
      await expect(await findPaper(phone, number)).toContainText(`The paper ${number} was counted`);
      await phone.getByRole("link", { name: "See the minutes" }).click();
      const file = await saved(phone, "Save for a recount");
      const { fingerprint, agrees } = await readMinutes(await readFile(file));
      expect(agrees).toBe(true);
      await expect(page.getByText(fingerprint)).toBeVisible();
      const recount = await succeed(...command("recount", file));
      for (const words of [...outcomes, fingerprint]) expect(recount).toContain(words);
    });

    const keys = (await readLinksFile(await readFile(linksFile))).invitees.filter(({ code }) => code);
    for (const { address } of keys) expect(await chain.balanceOf(address)).toBe(0n);
    const zoes = new URL(linkTo("zoe@coop.example")).hash.slice(1);
    await leaks.expectNone(["Zoë Marsh", "Omar Haddad", "Resident 7", "Ines Roy", "coop.example", zoes]);
  } finally {
    await mail.stop();
  }
});
