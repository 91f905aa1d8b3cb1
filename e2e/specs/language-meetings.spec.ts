import { addDemoData } from "@guildhall/sdk/demo";
import { actAs, confirm, confirmButton, expect, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { button, meetingPath } from "./support/meetings.ts";

test.use({ locale: PSEUDO_LOCALE });
test.beforeEach(({ site }) => offerPseudoLanguage(site));

async function expectTranslated(page, english) {
  await expect(page.getByText(pseudo(english)).first()).toBeVisible();
  await expectNoEnglish(page);
}

test("the demo's meetings: their list, a paper, the results, the minutes and the chair's form", async ({
  page,
  chain,
}) => {
  await addDemoData(chain.hall);
  await page.goto("/meetings/");
  await expectTranslated(page, "Closes");
  await page.goto(meetingPath(2));
  await actAs(page, "Voter 1");
  await button(page, pseudo("Review my vote")).click();
  await expect(confirmButton(page)).toBeVisible();
  await expectNoEnglish(page);
  await confirm(page);
  await expectTranslated(page, "Left blank");

  await actAs(page, "Chair");
  await page.goto(meetingPath(1));
  await expectTranslated(page, "The line marks the quota");
  await page.goto("/meeting/minutes/?id=1");
  await expectTranslated(page, "Fingerprint of these minutes");
  await page.goto("/vote/new/");
  await expectTranslated(page, "Or start from a meeting");
  await button(page, pseudo("Annual meeting")).click();
  await expectTranslated(page, "Seats to fill");
});
