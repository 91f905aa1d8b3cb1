import { useEffect } from "react";
import { useHead } from "@/chain/head";
import { useTracker } from "./useTracker";

/** Keeps the tracker running. It draws nothing. */
export default function Tracking() {
  const tracker = useTracker();
  const head = useHead().data;
  useEffect(() => tracker.start(), [tracker]);
  // If the node does not answer, the next block asks again.
  useEffect(() => void (head && tracker.recheckMined(head).catch(() => {})), [tracker, head]);
  return null;
}
