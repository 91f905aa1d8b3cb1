import { Vote } from "lucide-react";
import type { Feature } from "../feature";
import { t } from "./feature.words";

export const feature: Feature = {
  order: 30,
  section: {
    href: "/ballots/",
    label: t.message("section"),
    Icon: Vote,
    pitch: t.message("pitch"),
    see: t.message("see"),
  },
  pages: {
    "/ballots/": t.message("section"),
    "/ballots/new/": t.message("new"),
    "/ballot/": t.message("record"),
    "/ballot/edit/": t.message("edit"),
  },
  start: { href: "/ballots/new/", label: t.message("new") },
  help: async () => (await import("./help")).help,
};
