export { BallotList as default } from "@/features/ballots/BallotList";
