import { type Address, parseEther, parseUnits } from "viem";
import { knownAssets } from "../../chain/asset.ts";
import { getHead, type Hall } from "../../chain/hall.ts";
import { send } from "../../demo/send.ts";
import { DEMO_ACCOUNTS } from "../../local/accounts.ts";
import { drawFromFaucet } from "../../local/controls.ts";
import type { Plan } from "../../transactions/plan.ts";
import { DAY } from "../../values/time.ts";
import { newJuryAddress, planNewJury } from "../jury/index.ts";
import {
  type AgreementInput,
  fingerprintFile,
  type NewAgreement,
  newAgreementId,
  planAnswerRole,
  planComplete,
  planDeposit,
  planDispute,
  planNewAgreement,
  planOffer,
  planRelease,
  planRequestPayment,
  planSubmitEvidence,
} from "./index.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;
const JURORS = [DEMO_ACCOUNTS["Voter 1"], DEMO_ACCOUNTS["Voter 2"], DEMO_ACCOUNTS["Voter 3"]];
const dollars = (amount: string) => parseUnits(amount, 6);

/**
 * A finished wager, disputes before an arbitrator and a jury, an offer, a purchase under way, a wager to join,
 * and a job with a delivery to review.
 */
export async function addDemoAgreements(hall: Hall): Promise<void> {
  const inDays = await getHead(hall).then((head) => (days: number) => head.time + days * DAY);
  const dollar = knownAssets(hall.config)[1];

  async function create(
    by: Address,
    input: Omit<NewAgreement, "first" | "second" | "arbitrator">,
    judge = Arbitrator as Address,
  ) {
    const plan = planNewAgreement(hall, { ...input, account: by, first: Buyer, second: Seller, arbitrator: judge });
    const id = newAgreementId(hall, await send(hall, plan));
    return <Input extends AgreementInput>(
      account: Address,
      planOf: (hall: Hall, input: Input) => Promise<Plan>,
      rest?: Omit<Input, keyof AgreementInput>,
    ) => send(hall, planOf(hall, { account, agreement: id, ...rest } as Input));
  }

  const chess = await create(Arbitrator, {
    title: "Chess match, best of five",
    sides: { first: "Playing white in the first game, and winning the match", second: "Playing black, and winning it" },
    terms: "The first to win three games takes both stakes.",
    payBy: inDays(1),
    firstStake: parseEther("0.25"),
    secondStake: parseEther("0.25"),
    deadline: inDays(10),
  });
  await chess(Buyer, planDeposit);
  await chess(Seller, planDeposit);
  await chess(Arbitrator, planComplete, { winner: Seller });

  const panel = planNewJury(hall, { account: Arbitrator, name: "Members' panel", members: JURORS });
  const bicycle = await create(
    Buyer,
    {
      title: "Second-hand cargo bicycle",
      terms: "Sold in working order, with a battery that holds at least 80% of its charge.",
      firstStake: parseEther("0.9"),
      deadline: inDays(5),
      feeBps: 300,
      payNow: true,
    },
    newJuryAddress(hall, await send(hall, panel)),
  );
  await bicycle(Buyer, planDispute);
  await bicycle(Buyer, planSubmitEvidence, { text: "A repair shop measured the battery at 61%." });
  await bicycle(Seller, planSubmitEvidence, { text: "It read 84% on the day it was collected." });

  const translation = await create(Buyer, {
    title: "Translation of the members' handbook",
    terms: "All 40 pages, from English into Portuguese, delivered as an editable file.",
    firstStake: parseEther("1.2"),
    deadline: inDays(3),
    rulingDays: 7,
    feeBps: 250,
    payNow: true,
  });
  const delivered = await fingerprintFile(Object.assign(new Blob(["Manual dos membros\n"]), { name: "manual.txt" }));
  await translation(Buyer, planDispute);
  await translation(Buyer, planSubmitEvidence, { text: "The last twelve pages are missing." });
  await translation(Seller, planSubmitEvidence, {
    text: "Those pages are tables of figures, which we agreed by phone to leave out. This is the file I sent.",
    files: [delivered],
  });

  await translation(Seller, planOffer, { toFirst: parseEther("0.2"), toSecond: parseEther("1") });

  const photographs = await create(Buyer, {
    title: "Photographs of the summer fair",
    terms: "Sixty edited photographs, covering both days.",
    firstStake: parseEther("0.5"),
    deadline: inDays(12),
    payNow: true,
  });
  await photographs(Seller, planOffer, { toFirst: parseEther("0.1"), toSecond: parseEther("0.4") });
  await photographs(Buyer, planOffer, { toFirst: parseEther("0.2"), toSecond: parseEther("0.3") });

  await drawFromFaucet(hall, { account: Buyer });
  const website = await create(Buyer, {
    title: "New website for the bakery",
    terms: "Five pages and an order form. Each milestone includes one round of changes.",
    asset: dollar,
    firstStake: dollars("900"),
    milestones: [
      { name: "Design", amount: dollars("250") },
      { name: "Build", amount: dollars("450") },
      { name: "Launch", amount: dollars("200") },
    ],
    deadline: inDays(30),
    paysSecondAtDeadline: true,
    feeBps: 200,
    payNow: true,
  });
  await website(Buyer, planRelease, { amount: dollars("250") });

  const marathon = await create(Arbitrator, {
    title: "Will the club's relay team finish under three hours?",
    sides: { first: "No", second: "Yes" },
    terms: "The organisers' official time decides.",
    firstStake: parseEther("0.1"),
    secondStake: parseEther("0.1"),
    payBy: inDays(2),
    deadline: inDays(21),
  });
  await marathon(Seller, planDeposit);

  const identity = await create(Buyer, {
    title: "Logo and signs for the market",
    terms: "A logo in two colours, and artwork for three signs.",
    firstStake: parseEther("0.6"),
    milestones: [
      { name: "Sketches", amount: parseEther("0.15") },
      { name: "Logo", amount: parseEther("0.25") },
      { name: "Signs", amount: parseEther("0.2") },
    ],
    deadline: inDays(45),
    reviewDays: 14,
    payNow: true,
  });
  await identity(Arbitrator, planAnswerRole, { accepts: true });
  await identity(Buyer, planRelease, { amount: parseEther("0.15") });
  await identity(Seller, planRequestPayment, { milestone: 1, text: "The logo is ready, in green and in black." });
}
