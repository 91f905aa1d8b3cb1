declare global {
  interface Window {
    /** What `TAKE_LINK_KEY` found, and the query string of the page that it came with. */
    guildhallLink?: { search: string; fragment: string };
  }
}

/**
 * Runs in the head, so that a voting link's key has left the address bar before a router can remember it. This tab
 * alone keeps it, for a reload. Any other arrival starts afresh, or a link that lost its key would open as the last
 * person's. A fragment of letters alone is a place on the page.
 */
export const TAKE_LINK_KEY = `if (/\\/(vote|teller)\\/$/.test(location.pathname)) {
  const { pathname, search, hash } = location;
  const isKey = (text) => !/^(#[a-z]+)?$/.test(text);
  const link = (window.guildhallLink = { search, fragment: isKey(hash) ? hash : "" });
  try {
    const name = "guildhall:link:" + pathname + search;
    const isNew = link.fragment || performance.getEntriesByType("navigation")[0]?.type === "navigate";
    if (isNew) sessionStorage.setItem(name, link.fragment);
    else link.fragment = sessionStorage.getItem(name) ?? "";
  } catch {}
  if (isKey(hash)) history.replaceState(null, "", pathname + search);
  addEventListener("hashchange", () => isKey(location.hash) && location.reload());
}
`;
