export { JuryList as default } from "@/features/jury";

export const metadata = { title: "Juries" };
