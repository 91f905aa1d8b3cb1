// The watcher of a local chain, whose mail is kept for the app's page of it and goes nowhere.
import { type Config, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { asMail } from "./asMail.ts";
import { clockFor } from "./letter.ts";
import { recipientOf } from "./people.ts";
import { Store } from "./store.ts";
import { withoutRepeats } from "./warnings.ts";
import { Watcher, type Watching } from "./watcher.ts";

/** Where the app looks for it. */
export const MAIL_FILE = "mail.json";

const MOST_KEPT = 500;
const EVERY_SECONDS = 1;

interface Options {
  folder: string;
  /** With no slash at its end. */
  site: string;
  warn(line: string): void;
  /** Told the contents of `MAIL_FILE` at the start, and whenever they change. */
  onMail(json: string): void;
}

const recipients = Object.entries(DEMO_ACCOUNTS).map(([name, account], line) =>
  recipientOf({ line, name, account }, { email: `${name.toLowerCase().replace(" ", "")}@example.org` }),
);
const people = { accounts: Object.freeze(Object.values(DEMO_ACCOUNTS)), recipients };

/** Watches the demo's people until it is stopped. */
export async function startLocalWatcher(config: Config, options: Options): Promise<{ stop(): Promise<void> }> {
  const { folder, site, onMail } = options;
  const store = await Store.open(folder, config);
  const mailbox = store.table<object>("mailbox");
  const publish = () => onMail(JSON.stringify([...mailbox.values()].reverse()));
  publish();

  const send: Watching["send"] = async (letter, { name, account, to }) => {
    const address = "email" in to ? to.email : "";
    const { id = "", subject, text } = asMail(letter, { name, address }, site);
    mailbox.set(id, { id, account, subject, text, path: letter.path, time: letter.time });
    for (const old of [...mailbox.keys()].slice(0, -MOST_KEPT)) mailbox.delete(old);
    publish();
  };
  const clock = clockFor(Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC");
  const warn = withoutRepeats(options.warn);
  const watcher = new Watcher({ config, store, clock, getPeople: async () => people, send, log: () => {}, warn });
  const stopping = new AbortController();
  const running = watcher.untilStopped(stopping.signal, EVERY_SECONDS).catch((error: Error) => warn(error.message));
  return {
    async stop() {
      stopping.abort();
      await running;
      await store.close();
    },
  };
}
