export { BallotTitle } from "./BallotTitle";
