"use client";

import { isLocal } from "@guildhall/sdk";
import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, Suspense, useEffect, useState } from "react";
import { Toaster } from "sonner";
import { WagmiProvider } from "wagmi";
import { HallContext } from "@/chain/hall";
import { queryClient, type Started, starting } from "@/chain/start";
import { AccountMenu } from "@/wallet/AccountMenu";
import { DemoBar } from "@/wallet/DemoBar";
import { ConnectProvider } from "@/wallet/viewer";
import { WriteProvider } from "@/write/WriteProvider";
import { BrokenSetup } from "./BrokenSetup";
import { Frame } from "./Frame";
import { NetworkGate, NetworkNotices } from "./NetworkNotices";

/** Waits for `guildhall.json`, then gives every page its chain, wallet and write pipeline. */
export function Shell({ children }: { children: ReactNode }) {
  const [setup, setSetup] = useState<Started | { error: unknown }>();
  useEffect(() => {
    starting?.then(setSetup, (error: unknown) => setSetup({ error }));
  }, []);

  // Nothing is drawn meanwhile: the header depends on the configuration, and would jump when it came.
  if (!setup) {
    return (
      <>
        <noscript>Guildhall runs in your browser, and needs JavaScript.</noscript>
        {/* Has the browser fetch the typeface now. Arriving after the first paint, it would move the text. */}
        <span className="invisible">Guildhall</span>
      </>
    );
  }
  if ("error" in setup) {
    return (
      <Frame>
        <BrokenSetup error={setup.error} />
      </Frame>
    );
  }

  return (
    <HallContext value={setup.hall}>
      <WagmiProvider config={setup.wagmi}>
        <QueryClientProvider client={queryClient}>
          <ConnectProvider>
            <WriteProvider>
              <Frame above={isLocal(setup.hall.config) && <DemoBar />} account={<AccountMenu />}>
                <NetworkNotices />
                <NetworkGate>
                  <Suspense>{children}</Suspense>
                </NetworkGate>
              </Frame>
            </WriteProvider>
          </ConnectProvider>
          <Toaster theme="system" closeButton className="print:hidden" toastOptions={{ className: "font-sans" }} />
        </QueryClientProvider>
      </WagmiProvider>
    </HallContext>
  );
}
