"use client";

import { connect, type Hall, isLocal } from "@guildhall/sdk";
import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, Suspense, useEffect, useState } from "react";
import { Toaster } from "sonner";
import { type Config as WagmiConfig, WagmiProvider } from "wagmi";
import { HallContext } from "@/chain/hall";
import { loadConfig } from "@/chain/loadConfig";
import { createQueryClient } from "@/chain/queries";
import { AccountMenu } from "@/wallet/AccountMenu";
import { createWagmi } from "@/wallet/createWagmi";
import { DemoBar } from "@/wallet/DemoBar";
import { ConnectProvider } from "@/wallet/viewer";
import { WriteProvider } from "@/write/WriteProvider";
import { BrokenSetup } from "./BrokenSetup";
import { Frame } from "./Frame";
import { NetworkGate, NetworkNotices } from "./NetworkNotices";

type Setup = { hall: Hall; wagmi: WagmiConfig } | { error: unknown };

async function setUp(): Promise<Setup> {
  try {
    const config = await loadConfig();
    return { hall: connect(config), wagmi: await createWagmi(config) };
  } catch (error) {
    return { error };
  }
}

// Begun as the code loads, so that it runs while React hydrates. The build renders this page too, with no window.
const settingUp = typeof window === "undefined" ? undefined : setUp();

/** Loads `guildhall.json`, then gives every page its chain, wallet and write pipeline. */
export function Shell({ children }: { children: ReactNode }) {
  const [queryClient] = useState(createQueryClient);
  const [setup, setSetup] = useState<Setup>();
  useEffect(() => {
    let current = true;
    void settingUp?.then((result) => current && setSetup(result));
    return () => {
      current = false;
    };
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
