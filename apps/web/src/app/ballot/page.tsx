export { BallotPage as default } from "@/features/ballots";

export const metadata = { title: "Ballot" };
