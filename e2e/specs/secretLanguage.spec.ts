import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planAmendMeeting, planCloseMeeting } from "@guildhall/sdk/meetings";
import { castPapers, draftSecretMeeting, TELLERS, tell } from "@guildhall/sdk/testing/meetings";
import { actAs, expect, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { button, meetingPath } from "./support/meetings.ts";
import { tellerPath } from "./support/secret.ts";

test.use({ locale: PSEUDO_LOCALE });

const { Chair: account, "Voter 1": Voter } = DEMO_ACCOUNTS;

test("a teller's page, and a secret count with its check", async ({ page, chain, site }) => {
  offerPseudoLanguage(site);
  async function expectTranslated(english) {
    await expect(page.getByText(pseudo(english)).first()).toBeVisible();
    await expectNoEnglish(page, "teller.json");
  }
  const meeting = await draftSecretMeeting(chain);
  await page.goto(tellerPath(meeting));
  await actAs(page, "Buyer");
  await expectTranslated("Save my file");
  await button(page, pseudo("Use the demo's file")).click();
  await expectTranslated("to do their part in making the key");
  await actAs(page, "Voter 1");
  await expectTranslated("This account is not one of the tellers");

  await tell(chain, meeting);
  await chain.send(planAmendMeeting(chain.hall, { account, meeting, open: true }));
  await castPapers(chain, meeting, [[Voter, [1], [2, 1]]]);
  await chain.send(planCloseMeeting(chain.hall, { account, meeting }));
  await actAs(page, "Buyer");
  await expectTranslated("With one paper, the result will show how that member voted");

  await tell(chain, meeting, TELLERS.slice(1));
  await actAs(page, "Voter 1");
  await page.goto(meetingPath(meeting));
  await button(page, pseudo("Check this count")).click();
  await expectTranslated("Every check passed");
});
