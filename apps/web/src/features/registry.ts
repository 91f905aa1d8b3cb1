import type { Feature, Section } from "./feature";

const found = import.meta.glob<Feature>("./*/feature.ts", { import: "feature", eager: true });

export const FEATURES: Feature[] = Object.values(found).sort((a, b) => a.order - b.order);

export const SECTIONS: Section[] = FEATURES.flatMap(({ section }) => (typeof section === "object" ? section : []));

/** The feature that a page belongs to. */
export const featureAt = (path: string): Feature | undefined =>
  FEATURES.find(({ pages }) => Object.hasOwn(pages, path));
