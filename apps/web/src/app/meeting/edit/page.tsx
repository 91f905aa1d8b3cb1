export { EditMeeting as default } from "@/features/meetings/draft/DraftPages";
