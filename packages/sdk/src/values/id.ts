import { GuildhallError } from "../errors/GuildhallError.ts";

/** Reads the number of an agreement or a ballot, as from a link. */
export function parseId(input: string | null | undefined): bigint {
  const text = input?.trim() ?? "";
  if (text === "")
    throw new GuildhallError("InvalidId", "The record's number is missing. Check the link you were given.");
  if (!/^\d{1,30}$/.test(text)) {
    throw new GuildhallError(
      "InvalidId",
      "A record's number has digits only, such as 12. Check the link you were given.",
    );
  }
  return BigInt(text);
}
