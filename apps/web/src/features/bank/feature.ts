import { Landmark } from "lucide-react";
import type { Feature } from "../feature";
import { t } from "./feature.words";

export const feature: Feature = {
  order: 40,
  section: {
    href: "/banks/",
    label: t.message("section"),
    Icon: Landmark,
    pitch: t.message("pitch"),
    see: t.message("see"),
  },
  pages: {
    "/banks/": t.message("section"),
    "/banks/new/": t.message("new"),
    "/bank/": t.message("record"),
  },
  start: { href: "/banks/new/", label: t.message("new") },
};
