import { type Config, formatAmount } from "@guildhall/sdk";
import type { DeploymentProgress, UpgradeEstimate } from "@guildhall/sdk/deploy";
import type { Address } from "viem";

/** An estimate is not exact, so it is rounded up to three digits. */
function roundUp(amount: bigint): bigint {
  const unit = 10n ** BigInt(Math.max(0, `${amount}`.length - 3));
  return ((amount + unit - 1n) / unit) * unit;
}

/** @param settings Further lines, on what is being set up. */
export function describeEstimate(
  chain: Config["chain"],
  deployer: Address,
  { missing, fee, balance }: UpgradeEstimate,
  settings: string[] = [],
): string {
  const inCoin = (amount: bigint) => formatAmount(amount, { symbol: chain.symbol, decimals: 18 });
  const gas = missing.reduce((sum, part) => sum + part.gas, 0n);
  return [
    `Chain       ${chain.name} (id ${chain.id})`,
    `Deployer    ${deployer}, which holds ${inCoin(balance)}`,
    ...settings,
    `To deploy   ${missing.map(({ label }) => label).join(", ") || "nothing more"}`,
    `Cost        about ${inCoin(roundUp(fee))} (${gas.toLocaleString("en")} gas at today's price)`,
  ].join("\n");
}

export function describeProgress(step: DeploymentProgress<string>): string {
  if (step.state === "done") return `${step.label} is at ${step.address}`;
  return step.state === "sent"
    ? `${step.label}: sent ${step.hash}`
    : `${step.label}: waiting for the transaction that was sent before`;
}
