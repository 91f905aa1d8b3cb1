import { GuildhallError } from "../errors/GuildhallError.ts";
import { isEmail } from "./contacts.ts";
import { say } from "./email.words.ts";

/**
 * One e-mail address that was typed into a field.
 *
 * @example
 * parseEmail(" ann@example.org "); // "ann@example.org"
 */
export function parseEmail(text: string): string {
  if (!isEmail(text.trim())) throw new GuildhallError("InvalidText", say("notAnEmail"));
  return text.trim();
}
