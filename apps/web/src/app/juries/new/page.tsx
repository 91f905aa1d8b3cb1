export { NewJury as default } from "@/features/jury/NewJury";
