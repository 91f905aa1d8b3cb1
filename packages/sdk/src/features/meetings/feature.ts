import type { Manifest } from "../../registry/manifest.ts";
import { errors } from "./errors.words.ts";

export const meetings = {
  order: 45,
  contracts: [
    { name: "Meetings", optional: true, editions: [{ key: "meetings", probe: "meetingCount()" }] },
    { name: "Tellers", optional: true, editions: [{ key: "tellers", probe: "messageCount()" }] },
  ],
  errors,
  deployment: async () => (await import("./deployment.ts")).deployment,
  inbox: async () => (await import("./inbox.ts")).meetingInbox,
  watch: async () => (await import("./watch.ts")).meetingWatch,
  records: {
    kind: "meeting",
    plural: "meetings",
    namedBy: "id",
    statuses: ["Draft", "Open", "Closed", "Counted", "Cancelled"],
    load: async () => (await import("./lists.ts")).listed,
  },
  demo: { order: 45, load: async () => (await import("./demo.ts")).addDemoMeetings },
} as const satisfies Manifest;
