export { MeetingList as default } from "@/features/meetings/MeetingList";
