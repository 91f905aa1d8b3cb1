export { AgreementPage as default } from "@/features/escrow/AgreementPage";
