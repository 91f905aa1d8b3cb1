// Runs Turbo's tasks with telemetry off, in any shell.
import { commandOf, end, endOnInterrupt, start, succeeds } from "./tools.ts";

endOnInterrupt(130);
await end((await succeeds(start(".", [commandOf(".", "turbo"), "run", ...process.argv.slice(2)]))) ? 0 : 1);
