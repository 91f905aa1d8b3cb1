import type { Config } from "@guildhall/sdk";
import { blo } from "blo";
import { type EIP1193RequestFn, http, numberToHex } from "viem";
import { type CreateConnectorFn, createConnector } from "wagmi";
import { DEMO_PEOPLE, type DemoAccount } from "@/chain/demoAccounts";
import { t } from "./words";

export const demoConnectorId = (role: string) => `demo:${role}`;

/** One connector for each role. The local node holds the keys and signs, so the app ships none. */
export function demoConnectors(config: Config): CreateConnectorFn[] {
  return DEMO_PEOPLE.map((account) => demoConnector(config, account));
}

function demoConnector({ chain, rpcUrls }: Config, { role, name, address }: DemoAccount): CreateConnectorFn {
  const node = http(rpcUrls[0], { retryCount: 0 })({});
  const request = (async (call) => {
    if (call.method === "eth_accounts" || call.method === "eth_requestAccounts") return [address];
    if (call.method === "eth_chainId") return numberToHex(chain.id);
    if (call.method === "wallet_getCapabilities") return {};
    return node.request(call);
  }) as EIP1193RequestFn;

  const id = demoConnectorId(role);
  return createConnector<{ request: EIP1193RequestFn }, Record<string, unknown>, { demoAccount: string }>(
    ({ storage }) => ({
      id,
      type: "demo",
      name: t("demoAccount", { name }),
      // RainbowKit lists any connector that has an inline icon beside the browser's own wallets.
      icon: blo(address),
      async connect() {
        await storage?.setItem("demoAccount", id);
        return { accounts: [address] as never, chainId: chain.id };
      },
      async disconnect() {
        if (await this.isAuthorized()) await storage?.removeItem("demoAccount");
      },
      isAuthorized: async () => (await storage?.getItem("demoAccount")) === id,
      getAccounts: async () => [address],
      getChainId: async () => chain.id,
      getProvider: async () => ({ request }),
      onAccountsChanged() {},
      onChainChanged() {},
      onDisconnect() {},
    }),
  );
}
