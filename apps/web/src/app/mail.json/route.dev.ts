import { readFile } from "node:fs/promises";

/** Only under `next dev`. `guildhall start` serves this itself, and a real site has none. */
export async function GET(): Promise<Response> {
  const file = process.env.GUILDHALL_MAIL_FILE;
  const mail = file && (await readFile(file, "utf8"));
  return new Response(mail, { status: mail ? 200 : 404, headers: { "content-type": "application/json" } });
}
