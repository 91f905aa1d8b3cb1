import type { Address } from "viem";
import type { Config } from "../../chain/config.ts";

/** A deployment's bank factories, oldest first. The banks of both editions behave alike. */
export const bankFactories = ({ contracts }: Config): Address[] =>
  contracts.bankFactory2 ? [contracts.bankFactory, contracts.bankFactory2] : [contracts.bankFactory];

/** The one that opens new banks. */
export const newestBankFactory = ({ contracts }: Config): Address => contracts.bankFactory2 ?? contracts.bankFactory;
