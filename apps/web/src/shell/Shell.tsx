"use client";

import { isLocal } from "@guildhall/sdk";
import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, Suspense, useEffect, useState } from "react";
import { WagmiProvider } from "wagmi";
import { HallContext } from "@/chain/hall";
import { queryClient, type Started, starting } from "@/start/start";
import { Toasts } from "@/ui/toast";
import { AccountMenu } from "@/wallet/AccountMenu";
import { DemoBar } from "@/wallet/DemoBar";
import { ConnectProvider } from "@/wallet/viewer";
import { WriteProvider } from "@/write/WriteProvider";
import { BrokenSetup } from "./BrokenSetup";
import { Frame } from "./Frame";
import { NetworkGate, NetworkNotices } from "./NetworkNotices";
import { ReaderProvider } from "./ReaderProvider";
import { Title } from "./Title";
import { Waiting } from "./Waiting";

/** Waits for `guildhall.json` and the reader's language, then gives every page its chain, wallet and write pipeline. */
export function Shell({ children }: { children: ReactNode }) {
  const [setup, setSetup] = useState<Started | { error: unknown }>();
  useEffect(() => {
    starting?.then(setSetup, (error: unknown) => setSetup({ error }));
  }, []);

  return (
    <>
      <Title languageKnown={setup !== undefined} />
      {!setup ? (
        <Waiting />
      ) : "error" in setup ? (
        <Frame>
          <BrokenSetup error={setup.error} />
        </Frame>
      ) : (
        <Running {...setup}>{children}</Running>
      )}
    </>
  );
}

function Running({ hall, wagmi, children }: Started & { children: ReactNode }) {
  return (
    <HallContext value={hall}>
      <WagmiProvider config={wagmi}>
        <QueryClientProvider client={queryClient}>
          <ReaderProvider>
            <ConnectProvider>
              <WriteProvider>
                <Frame above={isLocal(hall.config) && <DemoBar />} account={<AccountMenu />}>
                  <NetworkNotices />
                  <NetworkGate>
                    <Suspense>{children}</Suspense>
                  </NetworkGate>
                </Frame>
              </WriteProvider>
            </ConnectProvider>
            <Toasts />
          </ReaderProvider>
        </QueryClientProvider>
      </WagmiProvider>
    </HallContext>
  );
}
