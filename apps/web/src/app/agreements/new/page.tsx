export { NewAgreement as default } from "@/features/escrow/new/NewAgreement";
