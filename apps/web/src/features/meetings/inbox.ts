import { meetingInbox } from "@guildhall/sdk/meetings";
import type { FeatureInbox } from "../inbox";
import { t } from "./feature.words";
import { meetingPath } from "./paths";

export const inbox: FeatureInbox<{ kind: "meeting"; id: bigint }, never> = {
  source: meetingInbox,
  label: t.message("record"),
  what: t.message("yours"),
  pathOf: ({ id }) => meetingPath(id),
};
