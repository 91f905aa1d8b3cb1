import type { Feature } from "./feature";
import type { FeatureInbox } from "./inbox";

// Apart from registry.ts, which every page loads. Together and not each by `import()`, so that they share their code.
const inboxes = import.meta.glob<FeatureInbox>("./*/inbox.ts", { import: "inbox", eager: true });
const features = import.meta.glob<Feature>("./*/feature.ts", { import: "feature", eager: true });

export interface RegisteredInbox extends FeatureInbox {
  folder: string;
}

export const INBOXES: RegisteredInbox[] = Object.entries(features)
  .sort(([, a], [, b]) => a.order - b.order)
  .flatMap(([path]) => {
    const folder = path.replace("/feature.ts", "");
    const inbox = inboxes[`${folder}/inbox.ts`];
    return inbox ? { ...inbox, folder } : [];
  });
