// The slider that divides a pot: its handle, labels and amounts agree, however it is moved.
import { DEMO_ACCOUNTS, planAcceptOffer, planDispute } from "@guildhall/sdk";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, expect, test } from "../harness/index.ts";
import { button, gainOf } from "./support/bank.ts";
import { openForm } from "./support/escrow.ts";

const { Buyer, Seller } = DEMO_ACCOUNTS;

test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

/** Each takes the handle from where it is to one end of the track. */
const MOVES = {
  async mouse(page, { from, to }) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.mouse.up();
  },
  async touch(page, { from, to }) {
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", from);
    for (const part of [0.25, 0.5, 0.75, 1]) await touch("touchMove", { x: from.x + (to.x - from.x) * part, y: to.y });
    await touch("touchEnd");
  },
  async keys(page, { from, to }) {
    const slider = page.getByRole("slider");
    const before = Number(await slider.inputValue());
    const leftwards = to.x < from.x;
    await slider.press(leftwards ? "ArrowLeft" : "ArrowRight");
    await expect(slider).toHaveValue(`${before + (leftwards ? -1 : 1)}`);
    await slider.press(leftwards ? "Home" : "End");
  },
};

/** From the handle to the end of the track that lies over a label, going only by what is on the screen. */
async function wayTo(form, label) {
  const slider = form.getByRole("slider");
  await slider.scrollIntoViewIfNeeded();
  const track = await slider.boundingBox();
  const under = await button(form, label).boundingBox();
  const y = track.y + track.height / 2;
  const inset = track.height / 2;
  const handle = track.x + inset + ((track.width - 2 * inset) * Number(await slider.inputValue())) / 100;
  const onTheLeft = under.x + under.width / 2 < track.x + track.width / 2;
  return { from: { x: handle, y }, to: { x: onTheLeft ? track.x : track.x + track.width, y } };
}

async function expectShares(form, buyer, role) {
  const seller = 100 - buyer;
  await expect(form.getByRole("listitem")).toHaveText([
    new RegExp(`Buyer gets ${buyer} ETH`),
    new RegExp(`${role === "Seller" ? "You get" : "Seller gets"} ${seller} ETH`),
  ]);
  await expect(form).toContainText(`Buyer ${buyer}%Seller ${seller}%`);
  await expect(form.getByRole("slider")).toHaveAttribute("aria-valuetext", `Buyer ${buyer}%, seller ${seller}%`);
}

for (const [opener, role] of [
  ["Give a ruling", "Arbitrator"],
  ["Offer a split", "Seller"],
]) {
  test(`in "${opener}", whoever is named under the handle gets the money`, async ({ page, chain }) => {
    const deal = await createAgreement(chain, { firstStake: ether("100") });
    await deal.act(Seller, planDispute);
    await page.goto(deal.url);
    await actAs(page, role);
    const form = await openForm(page, opener);
    await expectShares(form, 50, role);

    for (const [means, move] of Object.entries(MOVES)) {
      await test.step(`by ${means}`, async () => {
        await move(page, await wayTo(form, "All to the buyer"));
        await expectShares(form, 100, role);
        await move(page, await wayTo(form, "All to the seller"));
        await expectShares(form, 0, role);
      });
    }
    await button(form, "All to the buyer").tap();
    await expectShares(form, 100, role);
    await form.getByRole("slider").press("ArrowRight");
    await expectShares(form, 99, role);

    await button(form, "Review").click();
    const sign = () => confirm(page, new RegExp(`99 ETH to Buyer${Buyer}.*1 ETH to (you|Seller)${Seller}`));
    if (role === "Seller") await sign();
    const gain = await gainOf(chain, Seller, role === "Seller" ? () => deal.act(Buyer, planAcceptOffer) : sign);
    expect(gain).toBe(ether("1"));
  });
}
