import { type Address, parseEther } from "viem";
import { getAgreement, type NewAgreement, newAgreementId, planNewAgreement } from "../src/features/escrow/index.ts";
import { newJuryAddress, planNewJury } from "../src/features/jury/index.ts";
import { DAY, DEMO_ACCOUNTS, type Hall, type Plan } from "../src/index.ts";
import type { LocalChain } from "./localChain.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;

export const JURORS = [DEMO_ACCOUNTS["Voter 1"], DEMO_ACCOUNTS["Voter 2"], DEMO_ACCOUNTS["Voter 3"]];

/** A purchase of 1 ether between the demo roles, with a week to run. */
export async function purchase(chain: LocalChain, changes: Partial<NewAgreement> = {}): Promise<NewAgreement> {
  const roles = { first: Buyer, second: Seller, arbitrator: Arbitrator };
  return {
    title: "A purchase",
    ...roles,
    firstStake: parseEther("1"),
    deadline: (await chain.now()) + 7 * DAY,
    ...changes,
  };
}

/** Creates a `purchase`. Its first party funds it at once, unless someone else is named to create it. */
export async function createAgreement(chain: LocalChain, changes: Partial<NewAgreement> = {}, by?: Address) {
  const input = await purchase(chain, { payNow: !by, ...changes });
  const id = newAgreementId(
    chain.hall,
    await chain.send(planNewAgreement(chain.hall, { ...input, account: by ?? input.first })),
  );
  const read = () => getAgreement(chain.hall, { id });
  return {
    id,
    read,
    url: `/agreement/?id=${id}`,
    /** Sends a plan that is made from the agreement's present state. */
    async act(account: Address, plan: (hall: Hall, input: never) => Promise<Plan>, rest: object = {}) {
      return chain.send(plan(chain.hall, { account, agreement: await read(), ...rest } as never));
    },
  };
}

export async function formJury(chain: LocalChain, members: Address[] = JURORS): Promise<Address> {
  return newJuryAddress(
    chain.hall,
    await chain.send(planNewJury(chain.hall, { account: Arbitrator, name: "Panel", members })),
  );
}
