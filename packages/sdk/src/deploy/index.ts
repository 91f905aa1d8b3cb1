export { checkDeployment } from "./check.ts";
export { type DeployListeners, type DeploymentProgress, deploy } from "./deploy.ts";
export { type DeploymentEstimate, type DeployOptions, estimateDeployment } from "./plan.ts";
export { type DeploymentPart, type DeploymentRecord, parseDeploymentRecord } from "./record.ts";
