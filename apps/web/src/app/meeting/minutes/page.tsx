export { MinutesPage as default } from "@/features/meetings/results/MinutesPage";
