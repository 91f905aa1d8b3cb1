import { inEnglish } from "../words/english.ts";
import type { PendingTitle } from "./source.ts";

export const readTitle = async ({ read, standIn }: PendingTitle): Promise<string> =>
  (await read()) ?? inEnglish(standIn);
