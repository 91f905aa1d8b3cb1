import { connectorsForWallets } from "@rainbow-me/rainbowkit";
import { walletConnectWallet } from "@rainbow-me/rainbowkit/wallets";
import type { CreateConnectorFn } from "wagmi";

export function walletConnectConnectors(projectId: string): CreateConnectorFn[] {
  return connectorsForWallets([{ groupName: "On your phone", wallets: [walletConnectWallet] }], {
    appName: "Guildhall",
    projectId,
    walletConnectParameters: { telemetryEnabled: false },
  });
}
