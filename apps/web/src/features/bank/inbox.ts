import { bankInbox } from "@guildhall/sdk/bank";
import type { Address } from "viem";
import type { FeatureInbox } from "../inbox";
import { t } from "./inbox.words";
import { bankPath } from "./paths";

export const inbox: FeatureInbox<{ kind: "bank"; address: Address }, never> = {
  source: bankInbox,
  label: t.message("label"),
  what: t.message("what"),
  pathOf: ({ address }) => bankPath(address),
};
