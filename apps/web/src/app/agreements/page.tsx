export { AgreementList as default } from "@/features/escrow";

export const metadata = { title: "Escrow" };
