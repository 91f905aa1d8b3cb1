export { NewMeeting as default } from "@/features/meetings/draft/DraftPages";
