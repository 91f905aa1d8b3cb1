export { BallotList as default } from "@/features/ballots";

export const metadata = { title: "Ballots" };
