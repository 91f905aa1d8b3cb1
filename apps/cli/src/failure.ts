import { cleanText, GuildhallError } from "@guildhall/sdk";

/** Says on stderr why a command failed, and makes the process exit with 1 once its output is written. */
export function reportFailure(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const details = error instanceof GuildhallError && error.details ? `\ndetails: ${error.details}` : "";
  console.error(cleanText(`error: ${message}${details}`));
  process.exitCode = 1;
}
