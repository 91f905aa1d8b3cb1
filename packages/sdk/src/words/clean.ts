/**
 * Makes anyone's text safe to show. Control characters (terminal escapes among them) and direction
 * overrides become U+FFFD, so that a reader sees that something was there.
 */
export function cleanText(text: string): string {
  return text.replace(/\r\n?|[\u2028\u2029]/g, "\n").replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** `cleanText`, on one line. */
export const cleanLine = (text: string): string => cleanText(text).replace(/\s+/g, " ").trim();
