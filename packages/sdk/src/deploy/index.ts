export { checkDeployment } from "./check.ts";
export { type DeployListeners, type DeploymentProgress, deploy } from "./deploy.ts";
export type { DeployOptions } from "./options.ts";
export { type DeploymentEstimate, estimateDeployment } from "./plan.ts";
export { type DeploymentPart, type DeploymentRecord, parseDeploymentRecord } from "./record.ts";
export {
  estimateUpgrade,
  findUpgrades,
  type UpgradeEstimate,
  type UpgradeListeners,
  type UpgradeOptions,
  upgrade,
} from "./upgrade.ts";
export { parseUpgradeRecord, type UpgradeRecord } from "./upgradeRecord.ts";
export { describeContracts, type VerifiableContract } from "./verification.ts";
