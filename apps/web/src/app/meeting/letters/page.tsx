export { LettersPage as default } from "@/features/meetings/links/LettersPage";
