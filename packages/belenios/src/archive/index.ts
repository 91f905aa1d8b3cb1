export type { ArchiveFault, ArchiveFaultCode } from "../faults.ts";
export { type ArchiveReport, checkArchive } from "./check.ts";
export { type ArchiveContents, archiveName, writeArchive } from "./write.ts";
