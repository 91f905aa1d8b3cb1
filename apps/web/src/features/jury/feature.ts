import type { Feature } from "../feature";
import { t } from "./feature.words";

export const feature: Feature = {
  order: 20,
  section: "/agreements/",
  pages: {
    "/juries/": t.message("list"),
    "/juries/new/": t.message("new"),
  },
};
