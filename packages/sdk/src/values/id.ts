import { GuildhallError } from "../errors/GuildhallError.ts";
import { say } from "./id.words.ts";

/** Reads the number of an agreement or a ballot, as from a link. */
export function parseId(input: string | null | undefined): bigint {
  const text = input?.trim() ?? "";
  if (text === "") throw new GuildhallError("InvalidId", say("missing"));
  if (!/^\d{1,30}$/.test(text)) {
    throw new GuildhallError("InvalidId", say("notDigits"));
  }
  return BigInt(text);
}
