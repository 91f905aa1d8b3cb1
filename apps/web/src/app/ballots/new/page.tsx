export { NewBallot as default } from "@/features/ballots/draft/DraftPages";

export const metadata = { title: "New ballot" };
