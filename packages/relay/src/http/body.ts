import type { IncomingMessage } from "node:http";
import { GuildhallError } from "@guildhall/sdk";

export const BODY_LIMIT = 20 * 1024;

const invalid = (message: string) => new GuildhallError("InvalidInput", message);

/** The body's text, or nothing once it passes the limit. The rest is then thrown away as it comes. */
export function readBody(request: IncomingMessage, limit: number): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    if (Number(request.headers["content-length"]) > limit) resolve(undefined);
    request.on("data", (chunk: Buffer) => {
      length += chunk.length;
      if (length > limit) resolve(undefined);
      else chunks.push(chunk);
      // Enough is let through for a mistaken sender to get to read the answer.
      if (length > 500 * BODY_LIMIT) request.destroy();
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", () => reject(invalid("The request was cut short.")));
  });
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalid("The body is not valid JSON.");
  }
}
