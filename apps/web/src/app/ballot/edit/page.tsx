export { EditBallot as default } from "@/features/ballots/draft/DraftPages";

export const metadata = { title: "Correct the draft" };
