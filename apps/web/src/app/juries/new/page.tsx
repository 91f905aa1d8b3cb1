export { NewJury as default } from "@/features/jury";

export const metadata = { title: "Form a jury" };
