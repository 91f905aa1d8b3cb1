export { AgreementPage as default } from "@/features/escrow/AgreementPage";

export const metadata = { title: "Agreement" };
