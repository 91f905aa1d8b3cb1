import { createContext, lazy, type ReactNode, Suspense, use, useCallback, useState } from "react";
import type { Address } from "viem";
import { useAccount, useConfig } from "wagmi";

// RainbowKit is as heavy as the rest of the app together, so it loads on the first click.
const WalletDialog = lazy(() => import("./WalletDialog"));
const PlainWalletDialog = lazy(() => import("./PlainWalletDialog"));

const ConnectContext = createContext<(errand?: string) => void>(() => {});

let askedForWallets = false;

/** Whether the list of wallets has been opened since the page loaded. */
export const hasAskedForWallets = () => askedForWallets;

/** What the reader had pressed when they were asked to connect, and on which page. */
let interrupted: string | undefined;

/** Whether this is what they had pressed. It is true once. */
export function takeErrand(errand: string): boolean {
  if (interrupted !== `${location.href} ${errand}`) return false;
  interrupted = undefined;
  return true;
}

/** As RainbowKit judges it. An iPad calls itself a Mac. */
const isHandheld = () =>
  /android|iphone|ipod|ipad/i.test(navigator.userAgent) ||
  (navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1);

export function ConnectProvider({ children }: { children: ReactNode }) {
  const wagmi = useConfig();
  const [requests, setRequests] = useState(0);
  const [plain, setPlain] = useState(false);
  const show = useCallback((plainList: boolean) => {
    askedForWallets = true;
    setPlain(plainList);
    if (!plainList) setRequests((count) => count + 1);
  }, []);
  const connect = useCallback(
    (errand?: string) => {
      interrupted = errand && `${location.href} ${errand}`;
      show(isHandheld() || wagmi.connectors.length === 0);
    },
    [show, wagmi],
  );
  return (
    <ConnectContext value={connect}>
      {children}
      <Suspense>{requests > 0 && <WalletDialog requests={requests} />}</Suspense>
      <Suspense>
        {plain && <PlainWalletDialog onClose={() => setPlain(false)} onWalletConnect={() => show(false)} />}
      </Suspense>
    </ConnectContext>
  );
}

/** Opens the list of wallets. */
export const useConnectDialog = () => use(ConnectContext);

/** The connected account. Put it in the key of every query that depends on it. */
export const useViewer = (): Address | undefined => useAccount().address;
