export { NewBallot as default } from "@/features/ballots";

export const metadata = { title: "New ballot" };
