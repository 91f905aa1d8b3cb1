"use client";

import { lazy } from "react";
import { useViewer } from "@/wallet/viewer";
import { Welcome } from "./Welcome";

// It brings in every feature's rules, which a visitor with no wallet never needs.
const NeedsYou = lazy(() => import("./NeedsYou").then((module) => ({ default: module.NeedsYou })));

export function Home() {
  const address = useViewer();
  return address ? <NeedsYou key={address} account={address} /> : <Welcome />;
}
