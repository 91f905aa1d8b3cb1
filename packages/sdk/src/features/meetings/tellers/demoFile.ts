import { type Address, keccak256, stringToHex } from "viem";
import { writeTellerFile } from "./tellerFile.ts";

/** The file of a teller in the demo data. Like the demo accounts' keys, it is public knowledge. */
export const demoTellerFile = (teller: Address): string =>
  writeTellerFile(keccak256(stringToHex(`demo teller ${teller.toLowerCase()}`)), "The demo's secret meetings");
