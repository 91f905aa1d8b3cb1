// What a private text looks like from outside. It needs no cipher. See "Private texts" in docs/formats.md.

/** What the chain's title field holds in a private agreement. */
export const PRIVATE_TITLE = "Private agreement";

export interface PrivateEnvelope {
  /** Names the one key that can open it. */
  commitment: string;
  box: string;
}

export const writeEnvelope = ({ commitment, box }: PrivateEnvelope): string =>
  JSON.stringify({ guildhall: 2, for: commitment, box });

/** Only this exact spelling counts, so that no two JSON parsers can disagree about it. */
export function readEnvelope(raw: string): PrivateEnvelope | undefined {
  const [, commitment, box] = /^\{"guildhall":2,"for":"([\w-]{43})","box":"([\w-]*)"\}$/.exec(raw) ?? [];
  return commitment === undefined || box === undefined ? undefined : { commitment, box };
}

/** What a text is for. It is authenticated with the text, which therefore opens nowhere else. */
export type Purpose = `terms ${string}` | `${"note" | "top-up"} ${number} ${bigint}`;

/** A pay link has no buyer and no id yet, so terms are bound to the one party who is always known. */
export const termsPurpose = (second: string): Purpose => `terms ${second.toLowerCase()}`;
