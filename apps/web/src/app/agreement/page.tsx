export { AgreementPage as default } from "@/features/escrow";

export const metadata = { title: "Agreement" };
