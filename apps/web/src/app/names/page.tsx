export { AddressBook as default } from "@/features/names/AddressBook";

export const metadata = { title: "Address book" };
