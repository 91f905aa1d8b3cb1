// E-mail and web addresses within a list's cells.
const EMAIL =
  /^[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+)*@([\p{L}\p{N}-]+\.)+\p{L}[\p{L}\p{N}-]+$/u;
const LONGEST_EMAIL = 254;
/** No cell with a way to reach someone is longer. */
const LONGEST_TEXT = 4_000;
const URLS = /https?:\/\/[^\s<>"]+/gi;

export const isEmail = (text: string): boolean => text.length <= LONGEST_EMAIL && EMAIL.test(text);

export const urlsIn = (text: string): string[] => (text.includes("://") ? (text.match(URLS) ?? []) : []);

export const withoutUrls = (text: string): string => (text.includes("://") ? text.replace(URLS, " ") : text);

const bare = (word: string) => word.replace(/^mailto:/i, "").replace(/\.$/, "");

/** Every e-mail address that stands as a word of its own. */
export function emailsIn(text: string): string[] {
  if (!text.includes("@") || text.length > LONGEST_TEXT) return [];
  return withoutUrls(text)
    .split(/[\s,;<>()[\]"]+/)
    .map(bare)
    .filter(isEmail);
}

/**
 * The addresses in a cell that should hold nothing else, or none if it does. In "ann lee@example.org", the part that
 * looks like an address is someone else's.
 */
export function onlyEmailsIn(text: string): string[] {
  const emails = emailsIn(text);
  if (emails.length === 0) return [];
  const others = text
    .replace(/[^<>@]*<[^<>]*>|\([^()@]*\)/g, " ")
    .split(/[\s,;]+/)
    .filter((word) => !/^(or|and|[/&]|)$/i.test(word) && !isEmail(bare(word)));
  return others.length === 0 ? emails : [];
}

/** What people write in a cell to say that there is nothing to put in it. */
export const saysNothing = (text: string): boolean =>
  /^(|[-–—?./x0]+|#?n\/?a|none|no|nil|null|unknown|tbd|keine?|no (e-?mail|wallet|address)|(by )?(post|letter|link|paper))$/i.test(
    text,
  );
