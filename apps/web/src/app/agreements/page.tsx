export { AgreementList as default } from "@/features/escrow/AgreementList";

export const metadata = { title: "Escrow" };
