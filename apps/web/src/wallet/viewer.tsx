import { createContext, lazy, type ReactNode, Suspense, use, useCallback, useState } from "react";
import type { Address } from "viem";
import { useAccount } from "wagmi";

// RainbowKit is as heavy as the rest of the app together, so it loads on the first click.
const WalletDialog = lazy(() => import("./WalletDialog"));

const ConnectContext = createContext(() => {});

let askedForWallets = false;

/** Whether the list of wallets has been opened since the page loaded. */
export const hasAskedForWallets = () => askedForWallets;

export function ConnectProvider({ children }: { children: ReactNode }) {
  const [requests, setRequests] = useState(0);
  const connect = useCallback(() => {
    askedForWallets = true;
    setRequests((count) => count + 1);
  }, []);
  return (
    <ConnectContext value={connect}>
      {children}
      <Suspense>{requests > 0 && <WalletDialog requests={requests} />}</Suspense>
    </ConnectContext>
  );
}

/** Opens the list of wallets. */
export const useConnectDialog = () => use(ConnectContext);

/** The connected account. Put it in the key of every query that depends on it. */
export const useViewer = (): Address | undefined => useAccount().address;
