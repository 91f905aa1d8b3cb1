import { useEffect } from "react";
import type { Address } from "viem";
import { takeErrand, useConnectDialog, useViewer } from "./viewer";

/**
 * Lets a button that needs a wallet be there for someone with none: it asks them to connect, and then goes on.
 * @param errand Tells this button from the page's others. Connecting draws the page anew, so a ref would be lost.
 */
export function useAsViewer(errand: string, act: (viewer: Address) => unknown): () => void {
  const viewer = useViewer();
  const connect = useConnectDialog();
  useEffect(() => {
    if (viewer && takeErrand(errand)) act(viewer);
  });
  return () => void (viewer ? act(viewer) : connect(errand));
}
