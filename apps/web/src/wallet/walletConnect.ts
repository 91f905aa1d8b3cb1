import { connectorsForWallets } from "@rainbow-me/rainbowkit";
import { walletConnectWallet } from "@rainbow-me/rainbowkit/wallets";
import type { CreateConnectorFn } from "wagmi";
import { hasAskedForWallets } from "./viewer";

export function walletConnectConnectors(projectId: string): CreateConnectorFn[] {
  return connectorsForWallets([{ groupName: "On your phone", wallets: [walletConnectWallet] }], {
    appName: "Guildhall",
    projectId,
    walletConnectParameters: { telemetryEnabled: false },
  }).map(dormant);
}

/** wagmi starts every connector on every visit, and this one then calls WalletConnect's servers. Here it waits. */
function dormant(create: CreateConnectorFn): CreateConnectorFn {
  return (config) => {
    const connector = create(config);
    return {
      ...connector,
      async getProvider(parameters) {
        const wanted = hasAskedForWallets() || (await config.storage?.getItem("recentConnectorId")) === connector.id;
        return wanted ? connector.getProvider.call(this, parameters) : undefined;
      },
    };
  };
}
