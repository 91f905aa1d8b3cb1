import type { Feature } from "../feature";
import { t } from "./feature.words";
import { JURIES_PATH, NEW_JURY_PATH, SECTION_PATH } from "./paths";

export const feature: Feature = {
  order: 20,
  section: SECTION_PATH,
  pages: {
    [JURIES_PATH]: t.message("list"),
    [NEW_JURY_PATH]: t.message("new"),
  },
  help: async () => (await import("./help")).help,
};
