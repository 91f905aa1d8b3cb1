import { Landmark } from "lucide-react";
import type { Feature } from "../feature";
import { t } from "./feature.words";
import { BANK_PATH, BANKS_PATH, NEW_BANK_PATH } from "./paths";

export const feature: Feature = {
  order: 40,
  section: {
    href: BANKS_PATH,
    label: t.message("section"),
    Icon: Landmark,
    pitch: t.message("pitch"),
    see: t.message("see"),
  },
  pages: {
    [BANKS_PATH]: t.message("section"),
    [NEW_BANK_PATH]: t.message("new"),
    [BANK_PATH]: t.message("record"),
  },
  start: { href: NEW_BANK_PATH, label: t.message("new") },
  help: () => import("./help"),
};
