import { commitmentOf, newAgreementKey, parseAgreementKey } from "@guildhall/sdk/escrow";
import { useEffect, useSyncExternalStore } from "react";
import { BASE_PATH } from "@/chain/site";
import { keyStore } from "@/storage/keyStore";

/** Keeps a key, or a link's, in this browser, and opens its words on every page. Throws as `parseAgreementKey` does. */
export function keepKey(text: string, commitment?: string): string {
  const key = parseAgreementKey(text, commitment);
  const name = commitmentOf(key);
  const store = keyStore();
  if (store.get()[name] !== key) store.set({ ...store.get(), [name]: key });
  return key;
}

/** For a new agreement. It is kept before anything is signed, so that a closed tab cannot lose it. */
export const newKeptKey = (): string => keepKey(newAgreementKey());

/** A path with the key in its fragment, which a browser sends to no server. */
export const withKey = (path: string, key: string | undefined): string =>
  key ? `${path}${path.includes("#") ? "&" : "#"}key=${key}` : path;

/** The whole address of a page, for someone else to open. */
export const linkTo = (path: string, key: string | undefined): string =>
  location.origin + BASE_PATH + withKey(path, key);

const NAMES_A_KEY = /[#&]key=/;

function onFragmentChange(listener: () => void) {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** A browser prints the page's address at its foot, and the paper may be for an accountant. */
function hideKeyWhilePrinting() {
  const hide = () => {
    const { href, hash, pathname, search } = location;
    if (!NAMES_A_KEY.test(hash)) return;
    history.replaceState(history.state, "", pathname + search);
    addEventListener("afterprint", () => history.replaceState(history.state, "", href), { once: true });
  };
  addEventListener("beforeprint", hide);
  return () => removeEventListener("beforeprint", hide);
}

/**
 * Keeps the key in the page's fragment, and returns that fragment if it names one, sound or not. The key stays in the
 * address bar, so that a bookmark outlives the browser's storage.
 */
export function useKeyFromLink(): string | undefined {
  const fragment = useSyncExternalStore(
    onFragmentChange,
    () => location.hash,
    () => "",
  );
  const given = NAMES_A_KEY.test(fragment) ? fragment : undefined;
  useEffect(() => {
    try {
      if (given) keepKey(given);
    } catch {
      // `Unlock` says what is wrong with it, once it knows which key is wanted.
    }
  }, [given]);
  useEffect(hideKeyWhilePrinting, []);
  return given;
}
