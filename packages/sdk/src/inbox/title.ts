import { inEnglish } from "../words/english.ts";
import type { PendingTitle } from "./source.ts";

export async function readTitle({ read, standIn }: PendingTitle): Promise<string> {
  const title = (await read()) ?? standIn;
  return typeof title === "string" ? title : inEnglish(title);
}
