#!/usr/bin/env node
import { DEFAULT_LIMITS as RELAY } from "@guildhall/relay/limits";
// Commands are declared here and loaded only when they run, so that each pays for its own imports alone.
import { Command, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { MAIL_HELP } from "./mail/settings.ts";
import { gwei, wholeNumber } from "./numbers.ts";

const KEYS_HELP =
  "\nPrivate agreements open with the keys or links in GUILDHALL_KEYS, or in the file that GUILDHALL_KEYS_FILE names.";

const program = new Command("guildhall")
  .description(manifest.description)
  .version(manifest.version, "-v, --version")
  .showHelpAfterError("(add --help to see how it is used)");

program
  .command("start")
  .description("run the app on this computer, with a local chain and play money")
  .option("--port <port>", "the app's port, or 0 for any free one", wholeNumber(0, 65_535), 3000)
  .option("--chain-port <port>", "the chain's JSON-RPC port, or 0 for any free one", wholeNumber(0, 65_535), 8545)
  .option("--data <dir>", "the folder that keeps the chain between runs", "guildhall-data")
  .option("--empty", "leave the demo data out of a new chain")
  .action(async (options) => (await import("./commands/start.ts")).start(options));

program
  .command("deploy")
  .description("deploy the contracts to an EVM chain, and write a site for any static host")
  .requiredOption("--rpc <url>", "a JSON-RPC URL of the chain")
  .requiredOption("--out <dir>", "the folder to write, which also records how far the deployment got")
  .option("--base-path <path>", "where the site will be on its host, such as /club")
  .option("--public-rpc <url...>", "RPC URLs for the site to use (default: the one of --rpc)")
  .option("--bank-owner <address>", "who owns the first bank (default: the deployer)")
  .option("--claim-period <days>", "the first bank's claim period: 0, or 7 to 365 (default: 30)", wholeNumber(0, 365))
  .option("--yes", "deploy without asking")
  .addHelpText("after", "\nThe deployer's key comes from GUILDHALL_DEPLOY_KEY, or else from a hidden prompt.")
  .action(async (options) => (await import("./commands/deploy.ts")).deploy(options));

program
  .command("upgrade")
  .description("add this release's contracts to a deployment that an earlier one made, and write its site again")
  .requiredOption("--rpc <url>", "a JSON-RPC URL of the chain, which is not published")
  .requiredOption("--out <dir>", "the folder that deploy wrote")
  .option("--yes", "deploy without asking")
  .addHelpText(
    "after",
    "\nThe key of any account that can pay comes from GUILDHALL_DEPLOY_KEY, or else from a hidden prompt.",
  )
  .action(async (options) => (await import("./commands/upgrade.ts")).upgrade(options));

program
  .command("site")
  .description("write a deployed folder's app again, after editing its guildhall.json or updating Guildhall")
  .requiredOption("--out <dir>", "the folder that holds guildhall.json")
  .option("--base-path <path>", "where the site will be on its host (default: as before)")
  .action(async (options) => (await import("./commands/site.ts")).site(options));

program
  .command("tasks")
  .description('show what waits for an account, as the app\'s "Needs you" does')
  .argument("<address>", "the account")
  .option("--config <file>", "the deployment's configuration", "guildhall.json")
  .option("--json", "print one JSON array")
  .addHelpText("after", KEYS_HELP)
  .action(async (address, options) => (await import("./commands/tasks.ts")).tasks(address, options));

program
  .command("list")
  .description("list a deployment's records, newest first")
  .argument("[kind]", "what to list, such as agreements; leave it out to be told the kinds")
  .option("--config <file>", "the deployment's configuration", "guildhall.json")
  .option("--account <address>", "only those in which this account has a part")
  .option("--status <status>", "only those with this status, such as open")
  .option("--json", "print one JSON array")
  .addHelpText("after", KEYS_HELP)
  .action(async (kind, options) => (await import("./commands/list.ts")).list(kind ?? "", options));

program
  .command("books")
  .description("print an account's payments into and out of agreements, as CSV")
  .argument("<address>", "the account")
  .option("--config <file>", "the deployment's configuration", "guildhall.json")
  .option("--from <date>", "the first day, such as 2026-01-01")
  .option("--to <date>", "the last day, which is included")
  .option("--time-zone <zone>", "where those days begin and end, such as Europe/Lisbon", "UTC")
  .option("--out <file>", "write to this file instead")
  .option("--json", "give one JSON object, with totals, instead of CSV")
  .addHelpText("after", KEYS_HELP)
  .action(async (address, options) => (await import("./commands/books.ts")).books(address, options));

program
  .command("roll")
  .description("work with lists of voters")
  .command("check")
  .description("read a list of voters as the app would, and report every problem")
  .argument("<file>", "a CSV, TSV, text, JSON or .xlsx file, or - for standard input")
  .option("--json", "print the voters and the problems as JSON")
  .option("--sheet <sheet>", "the sheet or the JSON list with the voters, by name or number")
  .option("--address-column <column>", 'the column with the addresses, by heading or number, or "all"')
  .option("--guests", "read it as a meeting does: members with no wallet get voting links")
  .option("--email-column <column>", "with --guests, the column with the e-mail addresses, by heading or number")
  .option("--weight-column <column>", 'the column with the weights, by heading or number, or "none"')
  .addOption(new Option("--decimal-mark <mark>", "the weights' decimal mark").choices(["point", "comma"]))
  .option("--round <decimals>", "round each weight to this many decimals", wholeNumber(0, 18))
  .option("--drop-burned", "leave out burn addresses, which can never vote")
  .option("--no-guess", "refuse a list whose weights are only likely, as the app does")
  .action(async (file, options) => (await import("./commands/rollCheck.ts")).rollCheck(file, options));

program
  .command("invite")
  .description("e-mail each member of a meeting their voting link, or remind those who have not voted")
  .argument("<file>", "the file of links, as saved from the meeting's page")
  .option("--config <file>", "the deployment's configuration", "guildhall.json")
  .option("--remind", "write only to members who have not voted")
  .option("--note <text>", "words of your own, after the greeting")
  .option("--time-zone <zone>", "in which times are written, such as Europe/Lisbon (default: this computer's)")
  .option("--per-minute <count>", "send no more than this many a minute", wholeNumber(1, 100_000))
  .option("--dry-run", "show the first message and everyone it would go to, and send nothing")
  .option("--resend-unsure", "also send those that may or may not have arrived when a run was interrupted")
  .option("--data <folder>", "where it notes what was sent (default: guildhall-invites, beside the file)")
  .addHelpText("after", MAIL_HELP)
  .action(async (file, options) => (await import("./commands/invite.ts")).invite(file, options));

program
  .command("recount")
  .description("count a ballot or a meeting again from the chain's records, or a file of votes offline")
  .argument("[file]", "a BLT file, saved minutes or a Belenios archive (.bel), or - for standard input")
  .option("--ballot <id>", "the ballot's number")
  .addOption(new Option("--meeting <id>", "the meeting's number").conflicts(["ballot", "method", "seed"]))
  .option("--config <file>", "the deployment's configuration", "guildhall.json")
  .option("--csv <file>", "also save a ballot's votes, or a meeting's results, as CSV")
  .option("--blt <file>", "also save a ballot's votes, or a meeting's rankings, as BLT")
  .option("--question <number>", "with --blt, which of a meeting's rankings", wholeNumber(1, 20))
  .addOption(
    new Option("--archive <file>", "also save a secret meeting's count as a Belenios archive").conflicts("ballot"),
  )
  .option("--minutes <file>", "with --meeting, also save the minutes, which can be counted offline")
  .addOption(
    new Option(
      "--method <method>",
      "count a file by the single transferable vote (default for several seats: scottish)",
    )
      .choices(["scottish", "meek"])
      .conflicts("ballot"),
  )
  .addOption(new Option("--seed <text>", "what lots are drawn with (default: a hash of the votes)").conflicts("ballot"))
  .option("--json", "print the count as JSON")
  .action(async (file, options, command: Command) => {
    const { ballot, meeting } = options;
    if (file === undefined && meeting !== undefined) {
      return (await import("./commands/recountMeeting.ts")).recountMeeting({ ...options, meeting });
    }
    if ((file === undefined) === (ballot === undefined)) {
      command.error(
        "error: give either a BLT file or --ballot with a ballot's number, or else --meeting or saved minutes",
      );
    }
    if (options.minutes)
      command.error("error: --minutes saves what --meeting reads. To count saved minutes, give the file alone");
    if (file === undefined) return (await import("./commands/recountBallot.ts")).recountBallot(options);
    return (await import("./commands/recountFile.ts")).recountFile(file, options);
  });

const teller = program.command("teller").description("do a teller's part in a secret meeting");
const asTeller = (name: string, description: string) =>
  teller
    .command(name)
    .description(description)
    .argument("<file>", "the teller's file")
    .requiredOption("--meeting <id>", "the meeting's number")
    .option("--config <file>", "the deployment's configuration", "guildhall.json");

asTeller("file", "save a new teller's file").action(async (file, options) =>
  (await import("./commands/teller.ts")).saveTellerFile(file, options),
);
for (const [stage, description] of [
  ["key", "make the key with the other tellers"],
  ["count", "shuffle and open the count, after the close"],
] as const) {
  asTeller(stage, description)
    .option("--once", "send what can be sent now, and do not wait for the other tellers")
    .option("--direct", "pay the network fee, even where the relay would")
    .addHelpText("after", "\nThe teller's private key, or their whole link, comes from GUILDHALL_TELLER_KEY.")
    .action(async (file, options) => (await import("./commands/teller.ts")).serve(stage, file, options));
}

program
  .command("relay")
  .description("take signed votes and escrow actions over HTTP and submit them, paying the network fee")
  .option("--config <file>", "the deployment's configuration", "guildhall.json")
  .option("--chair <address...>", "sponsor every ballot and meeting of these chairs")
  .option("--ballot <id...>", "sponsor these ballots")
  .option("--meeting <id...>", "sponsor these meetings")
  .option("--account <address...>", "sponsor these accounts' escrow actions")
  .option("--agreement <id...>", "sponsor everyone with a part in these agreements")
  .option("--allowance <gas>", "gas for each of those in 24 hours", wholeNumber(1, 1e12), RELAY.allowance)
  .option("--data <folder>", "where accepted votes and actions are kept", "guildhall-relay")
  .option("--host <host>", "the address to listen on", RELAY.host)
  .option("--port <port>", "the port to listen on; 0 takes any free one", wholeNumber(0, 65_535), RELAY.port)
  .option(
    "--max-changes <count>",
    "free changes for each voter in a ballot or meeting",
    wholeNumber(0, 1_000),
    RELAY.maxChanges,
  )
  .option("--max-fee <gwei>", "the most to pay for a unit of gas", gwei, RELAY.maxFee)
  .option(
    "--margin <seconds>",
    "refuse votes and actions this close to their closing time or deadline",
    wholeNumber(1, 86_400),
    RELAY.marginSeconds,
  )
  .option(
    "--gather <seconds>",
    `how long a vote waits for others (default: ${RELAY.gatherSeconds})`,
    wholeNumber(0, 86_400),
  )
  .option("--rate <count>", "votes a minute from one client", wholeNumber(1, 1_000_000), RELAY.rate)
  .option("--trust-proxy", "take a client's address from X-Forwarded-For")
  .addHelpText("after", "\nThe key of the account that pays comes from GUILDHALL_RELAY_KEY.")
  .action(async (options) => (await import("./commands/relay.ts")).relay(options));

program
  .command("watch")
  .description("tell people by e-mail or webhook when something needs them, and when they are paid")
  .option("--config <file>", "the deployment's configuration", "guildhall.json")
  .requiredOption("--people <file>", "a spreadsheet with a name, a wallet, and an e-mail address or a webhook for each")
  .option("--data <folder>", "where it keeps who has been told what", "guildhall-watch")
  .requiredOption("--site <url>", "where the app is, for the links")
  .option("--once", "do one round and end, as for cron")
  .option("--every <seconds>", "the pause between rounds (default: 15)", wholeNumber(1, 3_600))
  .option("--time-zone <zone>", "in which times are written, such as Europe/Lisbon", "UTC")
  .option("--sheet <sheet>", "the sheet with the people, by name or number")
  .option("--address-column <column>", "the column with the wallets, by heading or number")
  .option("--email-column <column>", "the column with the e-mail addresses, by heading or number")
  .addHelpText("after", MAIL_HELP)
  .action(async (options) => (await import("./commands/watch.ts")).watch(options));

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch(async (error: unknown) => {
  (await import("./failure.ts")).reportFailure(error);
});
