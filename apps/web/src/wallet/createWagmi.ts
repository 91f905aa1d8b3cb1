import { type Config, chainOf, isLocal, transportOf } from "@guildhall/sdk";
import { type CreateConnectorFn, createConfig, injected, type Config as WagmiConfig } from "wagmi";
import { demoConnectors } from "./demoConnectors";
import { t } from "./words";

/** wagmi finds EIP-6963 wallets by itself. The other connectors load only where they can be used. */
export async function createWagmi(config: Config): Promise<WagmiConfig> {
  const chain = chainOf(config);
  const network = { chains: [chain], transports: { [chain.id]: transportOf(config) } } as const;

  // Inside Safe{Wallet}, the Safe is the only account: a signer's own wallet must not take its place.
  if (window.parent !== window) {
    const connectors = [(await import("./safeConnector")).safeConnector()];
    const framed = createConfig({ ...network, connectors, multiInjectedProviderDiscovery: false, storage: null });
    if (await framed.connectors[0]?.isAuthorized()) return framed;
  }

  const connectors: CreateConnectorFn[] = [
    ...(config.walletConnectId
      ? (await import("./walletConnect")).walletConnectConnectors(config.walletConnectId)
      : []),
    ...unannouncedWallet(),
    ...(isLocal(config) ? demoConnectors(config) : []),
  ];
  return createConfig({ ...network, connectors });
}

const WALLET_ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 28 28"><path fill="#1d5c4b" d="M0 0h28v28H0z"/><path fill="#fff" d="M6 9h16v4h-5v3h5v4H6z"/></svg>',
)}`;

/** Some phones' wallet browsers only set `window.ethereum`. */
function unannouncedWallet(): CreateConnectorFn[] {
  let announced = false;
  const listener = () => {
    announced = true;
  };
  window.addEventListener("eip6963:announceProvider", listener);
  window.dispatchEvent(new Event("eip6963:requestProvider"));
  window.removeEventListener("eip6963:announceProvider", listener);
  if (announced || !("ethereum" in window)) return [];

  return [
    injected({ target: { id: "browser", name: t("browserWallet"), icon: WALLET_ICON, provider: (w) => w?.ethereum } }),
  ];
}
