import { Handshake } from "lucide-react";
import type { Feature } from "../feature";
import { t } from "./feature.words";

export const feature: Feature = {
  order: 10,
  section: {
    href: "/agreements/",
    label: t.message("section"),
    Icon: Handshake,
    pitch: t.message("pitch"),
    see: t.message("see"),
  },
  pages: {
    "/agreements/": t.message("section"),
    "/agreements/new/": t.message("new"),
    "/agreement/": t.message("record"),
  },
  start: { href: "/agreements/new/", label: t.message("new") },
};
