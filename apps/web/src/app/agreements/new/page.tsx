export { NewAgreement as default } from "@/features/escrow/new/NewAgreement";

export const metadata = { title: "New agreement" };
