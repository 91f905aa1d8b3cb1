export { NewAgreement as default } from "@/features/escrow";

export const metadata = { title: "New agreement" };
