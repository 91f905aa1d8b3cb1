import { Handshake } from "lucide-react";
import type { Feature } from "../feature";
import { t } from "./feature.words";
import { AGREEMENT_PAGE, AGREEMENTS_PATH, BOOKS_PATH, NEW_AGREEMENT_PATH, PAY_PAGE, RECEIPT_PAGE } from "./paths";

export const feature: Feature = {
  order: 10,
  section: {
    href: AGREEMENTS_PATH,
    label: t.message("section"),
    Icon: Handshake,
    pitch: t.message("pitch"),
    see: t.message("see"),
  },
  pages: {
    [AGREEMENTS_PATH]: t.message("section"),
    [BOOKS_PATH]: t.message("books"),
    [RECEIPT_PAGE]: t.message("receipt"),
    [NEW_AGREEMENT_PATH]: t.message("new"),
    [PAY_PAGE]: t.message("pay"),
    [AGREEMENT_PAGE]: t.message("record"),
  },
  start: { href: NEW_AGREEMENT_PATH, label: t.message("new") },
  help: async () => (await import("./help")).help,
};
