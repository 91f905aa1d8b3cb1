#!/usr/bin/env node
// Commands are declared here and loaded only when they run, so that each pays for its own imports alone.
import { Command, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };

const program = new Command("guildhall")
  .description(manifest.description)
  .version(manifest.version, "-v, --version")
  .showHelpAfterError("(add --help to see how it is used)");

program
  .command("roll")
  .description("work with lists of voters")
  .command("check")
  .description("read a list of voters as the app would, and report every problem")
  .argument("<file>", "a CSV, TSV, text or .xlsx file, or - for standard input")
  .option("--json", "print the voters and the problems as JSON")
  .option("--sheet <sheet>", "the sheet with the voters, by name or number")
  .option("--address-column <column>", 'the column with the addresses, by heading or number, or "all"')
  .option("--weight-column <column>", 'the column with the weights, by heading or number, or "none"')
  .addOption(new Option("--decimal-mark <mark>", "the weights' decimal mark").choices(["point", "comma"]))
  .action(async (file, options) => (await import("./commands/rollCheck.ts")).rollCheck(file, options));

program
  .command("recount")
  .description("count a ballot again from the chain's records, or count a BLT file offline")
  .argument("<file>", "a BLT file for one seat, or - for standard input")
  .option("--json", "print the count as JSON")
  .action(async (file, options) => (await import("./commands/recountFile.ts")).recountFile(file, options));

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch(async (error: unknown) => {
  (await import("./failure.ts")).reportFailure(error);
});
