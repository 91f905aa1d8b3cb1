import { Gavel } from "lucide-react";
import type { Feature } from "../feature";
import { t } from "./feature.words";
import { MEETINGS_PATH, NEW_MEETING_PATH, NEW_VOTE_PATH } from "./paths";

export const feature: Feature = {
  order: 25,
  section: {
    href: MEETINGS_PATH,
    label: t.message("section"),
    Icon: Gavel,
    pitch: t.message("pitch"),
    see: t.message("see"),
  },
  pages: {
    [MEETINGS_PATH]: t.message("section"),
    [NEW_VOTE_PATH]: t.message("newVote"),
    [NEW_MEETING_PATH]: t.message("new"),
    "/meeting/": t.message("record"),
    "/meeting/edit/": t.message("edit"),
    "/meeting/letters/": t.message("letters"),
    "/teller/": t.message("record"),
    "/vote/demo/": t.message("demoLinks"),
    "/meeting/minutes/": t.message("minutes"),
  },
  start: { href: NEW_VOTE_PATH, label: t.message("newVote") },
  help: async () => (await import("./help")).help,
};
