export { JuryList as default } from "@/features/jury/JuryList";

export const metadata = { title: "Juries" };
