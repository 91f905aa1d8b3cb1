"use client";

export { AddressBook } from "./AddressBook";
