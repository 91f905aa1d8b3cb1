// A relay in a process of its own, so that the voters' requests do not share its thread.
import { startLocalRelay } from "@guildhall/relay";
import { parseConfig } from "@guildhall/sdk";

// All the voters come from one address, which would otherwise be taken for one greedy client.
const relay = await startLocalRelay(parseConfig(process.argv[2] ?? ""), { rate: 1_000_000 });
process.on("disconnect", () => relay.stop().then(() => process.exit()));
process.send?.(relay.url);
