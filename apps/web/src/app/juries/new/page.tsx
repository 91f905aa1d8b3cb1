export { NewJury as default } from "@/features/jury/NewJury";

export const metadata = { title: "Form a jury" };
