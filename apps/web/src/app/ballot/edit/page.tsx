export { EditBallot as default } from "@/features/ballots";

export const metadata = { title: "Correct the draft" };
