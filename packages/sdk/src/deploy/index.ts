export { type DeployOptions, deploy } from "./deploy.ts";
