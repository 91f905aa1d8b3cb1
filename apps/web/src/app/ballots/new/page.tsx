export { NewBallot as default } from "@/features/ballots/draft/DraftPages";
