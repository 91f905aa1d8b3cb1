export { EditBallot as default } from "@/features/ballots/draft/DraftPages";
