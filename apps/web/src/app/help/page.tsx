export { HelpPage as default } from "@/help/HelpPage";
