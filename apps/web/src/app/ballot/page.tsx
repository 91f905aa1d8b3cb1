export { BallotPage as default } from "@/features/ballots/BallotPage";

export const metadata = { title: "Ballot" };
