import { meetingInbox } from "@guildhall/sdk/meetings";
import type { FeatureInbox } from "../inbox";
import { t } from "./feature.words";
import { meetingPath, tellerPath } from "./paths";

export const inbox: FeatureInbox<{ kind: "meeting"; id: bigint }, never> = {
  source: meetingInbox,
  label: t.message("record"),
  what: t.message("yours"),
  pathOf: ({ id }, task) => (task === "makeKey" || task === "openCount" ? tellerPath : meetingPath)(id),
};
