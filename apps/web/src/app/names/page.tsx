export { AddressBook as default } from "@/features/names/AddressBook";
