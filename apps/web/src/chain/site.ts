/**
 * Where the site is hosted under its origin: empty, or a path with no trailing slash. The build holds a
 * placeholder, so never measure or test it: the minifier would keep the answer and drop the text.
 */
export const BASE_PATH = process.env.NEXT_PUBLIC_BASE_PATH ?? "";

declare global {
  interface Window {
    guildhallJson?: Promise<{ ok: boolean; status: number; text: string } | undefined>;
  }
}

/** Runs in every page's head, so that the configuration is there by the time the app's code has loaded. */
export const FETCH_CONFIG = `window.guildhallJson = fetch("${BASE_PATH}/guildhall.json", { cache: "no-cache" })
  .then(async (answer) => ({ ok: answer.ok, status: answer.status, text: await answer.text() }))
  .catch(() => {});`;
