export { ballotPath } from "./paths";
