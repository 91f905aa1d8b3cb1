export { BallotList as default } from "@/features/ballots/BallotList";

export const metadata = { title: "Ballots" };
