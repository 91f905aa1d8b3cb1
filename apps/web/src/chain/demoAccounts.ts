import { DEMO_ACCOUNTS, type Message } from "@guildhall/sdk";
import type { Address } from "viem";
import { t } from "./words";

export interface DemoAccount {
  /** The same in every language. */
  role: string;
  name: Message;
  address: Address;
}

const ROLES = Object.keys(DEMO_ACCOUNTS) as (keyof typeof DEMO_ACCOUNTS)[];

/** The parts that one person can play on a local chain. */
export const DEMO_PEOPLE: DemoAccount[] = ROLES.map((role) => ({
  role,
  name: t.message(`demo.${role}`),
  address: DEMO_ACCOUNTS[role],
}));
