export { BallotTitle } from "./BallotTitle";
export { ballotPath } from "./paths";
