import { useEffect, useState } from "react";

/** Where "Skip to the page" leads. Following it must not lose the link. */
const SKIP_TARGET = "#page";

/** The page's fragment, without its `#`. It is `undefined` until the browser's address is this page's own. */
export function useFragment(): string | undefined {
  const [fragment, setFragment] = useState<string>();
  useEffect(() => {
    let shown = "";
    const follow = () => {
      if (location.hash === SKIP_TARGET) history.replaceState(history.state, "", `#${shown}`);
      else shown = location.hash.slice(1);
      setFragment(shown);
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return fragment;
}
