import { type Config, GuildhallError, parseConfig } from "@guildhall/sdk";

/**
 * Where the site is hosted under its origin: empty, or a path with no trailing slash. The build holds a
 * placeholder, so never measure or test it: the minifier would keep the answer and drop the text.
 */
export const BASE_PATH = process.env.NEXT_PUBLIC_BASE_PATH ?? "";

export async function loadConfig(): Promise<Config> {
  const response = await fetch(`${BASE_PATH}/guildhall.json`, { cache: "no-cache" }).catch((cause: unknown) => {
    throw new GuildhallError("InvalidConfig", "guildhall.json could not be fetched. Check your connection.", { cause });
  });
  if (response.ok) return parseConfig(await response.text());

  const cause =
    response.status === 404 ? "is missing from this site" : `could not be fetched (HTTP ${response.status})`;
  throw new GuildhallError("InvalidConfig", `guildhall.json ${cause}, so the app does not know which network to use.`);
}
