import type { Store } from "@/storage/browserStore";
import { forgetFile } from "./roll/keptFiles";
import type { RollSource } from "./roll/source";

/** A chair's unfinished ballots or meetings, by slot. */
export type Drafts<Draft> = Record<string, Draft | undefined>;

/** The slot of the one that is not on the chain yet. The others are under their ids. */
export const NEW = "new";

/** Saves a draft or, given none, forgets it. A member list holds names, so it is not kept longer than its draft. */
export function saveIn<Draft extends RollSource>(
  store: Store<Drafts<Draft>>,
  slot: string,
  draft: Draft | undefined,
): void {
  const { [slot]: earlier, ...others } = store.get();
  const drafts = draft ? { ...others, [slot]: structuredClone(draft) } : others;
  store.set(drafts);

  const file = earlier?.rollFile;
  if (file && !Object.values(drafts).some((other) => other?.rollFile?.key === file.key)) forgetFile(file);
}
