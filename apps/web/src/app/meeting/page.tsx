export { MeetingPage as default } from "@/features/meetings/MeetingPage";
