export { PayPage as default } from "@/features/escrow/links/PayPage";
