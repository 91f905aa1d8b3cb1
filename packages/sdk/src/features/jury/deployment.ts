import { juryFactoryCode } from "@guildhall/abi/bytecode";
import type { Place } from "../../deploy/code.ts";
import { creating, type FeatureDeployment } from "../../deploy/parts.ts";

const FIRST_EDITION = {
  hash: "0xe4ba28f92c16adc4bca5eab8db8eba4196e98bf2f1b8cdde69367e8677f63858",
  immutables: { BALLOTS: [1139, 2179], ESCROW: [774, 1082], ON_ARBITRUM: [1322] },
} as const;

const values = ({ needed: [ESCROW, BALLOTS] }: Place) => ({ ESCROW, BALLOTS });

export const deployment: FeatureDeployment = {
  parts: [
    {
      ...creating("juryFactory", juryFactoryCode),
      needs: ["escrow", "ballots"],
      values,
      earlier: [{ code: FIRST_EDITION, values }],
    },
  ],
};
