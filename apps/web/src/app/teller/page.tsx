export { TellerPage as default } from "@/features/meetings/tellers/TellerPage";
