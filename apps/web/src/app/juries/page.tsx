export { JuryList as default } from "@/features/jury/JuryList";
