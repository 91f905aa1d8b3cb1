export { BallotPage as default } from "@/features/ballots/BallotPage";
