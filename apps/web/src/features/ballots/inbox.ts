import { ballotInbox } from "@guildhall/sdk/ballots";
import type { FeatureInbox } from "../inbox";
import { t } from "./inbox.words";
import { ballotPath } from "./paths";

export const inbox: FeatureInbox<{ kind: "ballot"; id: bigint }, never> = {
  source: ballotInbox,
  label: t.message("label"),
  what: t.message("what"),
  pathOf: ({ id }) => ballotPath(id),
};
