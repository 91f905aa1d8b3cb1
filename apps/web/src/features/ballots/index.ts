export { BallotPaper } from "./BallotPaper";
export { ballotPath, PAPER_ID } from "./paths";
