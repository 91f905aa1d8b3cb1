export { NewVote as default } from "@/features/meetings/draft/NewVote";
