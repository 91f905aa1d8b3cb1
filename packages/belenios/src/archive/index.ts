export type { ArchiveFault, ArchiveFaultCode } from "../faults.ts";
export { type ArchiveReport, checkArchive } from "./check.ts";
export { looksLikeArchive } from "./events.ts";
export { type ArchiveContents, archiveName, writeArchive } from "./write.ts";
