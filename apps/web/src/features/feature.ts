import type { Message } from "@guildhall/sdk";
import type { LucideIcon } from "lucide-react";

/** A place in the navigation, and a card on the first page. */
export interface Section {
  href: string;
  label: Message;
  Icon: LucideIcon;
  /** What it is for, to someone who has just arrived. */
  pitch: Message;
  /** The words of the link from that card. */
  see: Message;
}

export interface HelpTopic {
  /** What a `HelpLink` names. People share these links, so it never changes. */
  id: string;
  question: Message;
  /** A paragraph each. */
  answer: Message[];
}

interface PageLink {
  href: string;
  label: Message;
}

/**
 * What a folder in `features/` tells the shell, as the export `feature` of its `feature.ts`.
 * Every page loads that file, so it reaches the feature's own code only through `import()`.
 */
export interface Feature {
  /** Its place among the others, lowest first. */
  order: number;
  /** Its section, or the `href` of another feature's under which it belongs. */
  section?: Section | string;
  /** Titles by path. */
  pages: Record<string, Message>;
  /** Offered on the home page. */
  start?: PageLink;
  footer?: PageLink;
  help?: () => Promise<{ title: Message; topics: HelpTopic[] }>;
}
