import { startLocalRelay } from "@guildhall/relay";
import { DAY } from "@guildhall/sdk";
import { linkPath, newLinkSeed, withLinks } from "@guildhall/sdk/meetings";
import { readRoll } from "@guildhall/sdk/roll";
import { holdMeeting, motion } from "@guildhall/sdk/testing/meetings";
import { test as base, expect } from "../../harness/index.ts";
import { button, mark } from "./meetings.ts";

export const PHONE = { width: 390, height: 664 };

/** What no member with a link should ever have to read. */
const JARGON =
  /0x[0-9a-f]|wallet|crypto|chain|\bether|\beth\b|\bgas\b|token|\bsign(ed|ature|ing)?\b|transaction|network|\bfee\b|relay|contract|\bkey\b|address(?! bar)/i;

/** Adds a relay that sponsors the demo's chair, and puts it in the site's configuration. */
export const test = base.extend<{ relay: Awaited<ReturnType<typeof startLocalRelay>> }>({
  async relay({ chain, site, watchdog }, use) {
    const relay = await startLocalRelay(chain.config);
    site.config = { ...chain.config, relayUrl: relay.url };
    await use(relay);
    // Pages outlast it, and may still be asking.
    watchdog.allowError(/ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE/);
    await relay.stop();
  },
});

/** An open meeting with one motion, and the path of each member's link. */
export async function holdWithLinks(chain, names, rules = {}) {
  const roll = withLinks(await readRoll(["Name", ...names].join("\n"), { guests: true }), { seed: newLinkSeed() });
  const closesAt = (await chain.now()) + DAY;
  const meeting = await holdMeeting(chain, { roll, questions: [motion("Dues")], changeable: true, closesAt, ...rules });
  return { meeting, invitees: roll.invitees, paths: roll.invitees.map((each) => linkPath({ ...each, meeting })) };
}

export const expectPlainWords = async (page) => expect(await page.locator("body").innerText()).not.toMatch(JARGON);

export async function voteByLink(page, title, answer) {
  await mark(page, title, answer);
  await button(page, "Review my vote").click();
  await button(page, "Cast my vote").click();
}
