export { AgreementList as default } from "@/features/escrow/AgreementList";
