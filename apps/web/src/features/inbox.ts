import type { Hall, InboxSource, Message, RecordName } from "@guildhall/sdk";
import type { ComponentType } from "react";
import type { Address } from "viem";
import type { Store } from "@/storage/browserStore";

/**
 * What a feature tells the home page, as the export `inbox` of its `inbox.ts`. Everyone with a wallet loads that
 * file, so it brings in no plans and no forms.
 */
export interface FeatureInbox<Name extends RecordName = RecordName, Bookmark = unknown> {
  source: InboxSource<Bookmark>;
  /** What its records are, before a title, as in "Ballot". */
  label: Message;
  /** Completes "Loading …" and "Could not load …". */
  what: Message;
  /** Where a task of this kind is done. */
  pathOf(record: Name, task: string): string;
  /** Where this browser keeps how far the search got. */
  bookmarks?(hall: Hall, account: Address): Store<Bookmark | null>;
  invitations?: {
    /** The ids that the account has put out of sight. */
    hidden(hall: Hall, account: Address): Store<bigint[]>;
    Toggle: ComponentType<{ account: Address; id: bigint }>;
  };
}
