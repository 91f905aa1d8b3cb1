import { connectorsForWallets } from "@rainbow-me/rainbowkit";
import { walletConnectWallet } from "@rainbow-me/rainbowkit/wallets";
import type { CreateConnectorFn } from "wagmi";
import { t } from "./dialog.words";
import { hasAskedForWallets } from "./viewer";

export function walletConnectConnectors(projectId: string): CreateConnectorFn[] {
  dropTelemetry();
  return connectorsForWallets([{ groupName: t("onYourPhone"), wallets: [walletConnectWallet] }], {
    appName: "Guildhall",
    projectId,
    walletConnectParameters: { telemetryEnabled: false },
  }).map(dormant);
}

const TELEMETRY = "https://pulse.walletconnect.org/";

/**
 * `telemetryEnabled` does not reach WalletConnect's dialog, which reports each step with the page's whole URL, and
 * wagmi has no way to pass that dialog's own switch. Its reports are answered here, and never leave the page.
 */
function dropTelemetry(): void {
  const send = window.fetch;
  window.fetch = (target, options) => {
    const url = target instanceof Request ? target.url : `${target}`;
    return url.startsWith(TELEMETRY) ? Promise.resolve(new Response("{}")) : send(target, options);
  };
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
