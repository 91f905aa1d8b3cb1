export { AddressBook as default } from "@/features/names";

export const metadata = { title: "Address book" };
