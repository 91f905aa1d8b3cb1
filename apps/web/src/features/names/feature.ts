import type { Feature } from "../feature";
import { t } from "./feature.words";

export const feature: Feature = {
  order: 90,
  pages: { "/names/": t.message("book") },
  footer: { href: "/names/", label: t.message("book") },
};
