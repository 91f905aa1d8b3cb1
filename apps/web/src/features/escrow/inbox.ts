import { type AgreementIndex, agreementInbox } from "@guildhall/sdk/escrow";
import type { FeatureInbox } from "../inbox";
import { t } from "./inbox.words";
import { indexStore } from "./indexStore";
import { HideInvitation, hiddenStore } from "./invitations";
import { agreementPath } from "./paths";

export const inbox: FeatureInbox<{ kind: "agreement"; id: bigint }, AgreementIndex> = {
  source: agreementInbox,
  label: t.message("label"),
  what: t.message("what"),
  pathOf: ({ id }) => agreementPath(id),
  bookmarks: indexStore,
  invitations: { hidden: hiddenStore, Toggle: HideInvitation },
};
