import { stat } from "node:fs/promises";
import { cleanText, isLocal } from "@guildhall/sdk";
import type { RollAnswers } from "@guildhall/sdk/roll";
import { pathFromUser, readConfig, readInput } from "../files.ts";
import { type Mailer, openMailer } from "../mail/mailer.ts";
import { readMailSettings } from "../mail/settings.ts";
import { plural } from "../plural.ts";
import { asMail } from "../watch/asMail.ts";
import { clockFor } from "../watch/letter.ts";
import { type People, readPeopleFile } from "../watch/people.ts";
import { Store } from "../watch/store.ts";
import { withoutRepeats } from "../watch/warnings.ts";
import { Watcher, type Watching } from "../watch/watcher.ts";
import { callWebhook, requestFor } from "../watch/webhook.ts";

interface Flags extends RollAnswers {
  config: string;
  people: string;
  data: string;
  site: string;
  timeZone: string;
  every?: number;
  once?: boolean;
}

/** Seconds between rounds. */
const EVERY = { usual: 15, local: 1 };
/** Only an address that is slow to answer keeps one to itself. */
const CONNECTIONS = 20;

const stamped = (line: string) => `${new Date().toISOString()} ${cleanText(line)}`;
const log = (line: string) => console.log(stamped(line));

/** @returns It with no slash at its end. */
function readSite(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.search && !url.hash && !url.username && !url.password) {
    return url.origin + url.pathname.replace(/\/(index\.html)?$/, "");
  }
  throw new Error("--site takes the address of the app's first page, such as https://example.org/club/.");
}

/** Reads the people file again whenever it has changed. While it is unusable, the last good reading serves. */
async function followFile(path: string, read: () => Promise<People>, warn: Watching["warn"]) {
  const versionOf = () =>
    stat(pathFromUser(path)).then(
      ({ mtimeMs, size }) => `${mtimeMs} ${size}`,
      () => "",
    );
  let version = await versionOf();
  let people = await read();
  return async () => {
    const latest = path === "-" ? version : await versionOf();
    if (latest === version) return people;
    version = latest;
    people = await read().catch((error: Error) => {
      warn(`${error.message}\nThe people file is used as it was before.`);
      return people;
    });
    return people;
  };
}

export async function watch(flags: Flags): Promise<void> {
  const site = readSite(flags.site);
  const clock = clockFor(flags.timeZone);
  const config = await readConfig(flags.config);
  const warn = withoutRepeats((line) => console.error(stamped(line)));

  let mailer: Mailer | undefined;
  const getMailer = () => (mailer ??= openMailer(readMailSettings(), { connections: CONNECTIONS }));
  async function readPeople(): Promise<People> {
    const people = await readPeopleFile(await readInput(flags.people), flags);
    if (people.recipients.some(({ to }) => "email" in to)) getMailer();
    for (const problem of people.problems) warn(`The people file is wrong. ${problem}`);
    for (const note of people.notes) log(note);
    if (!flags.once) log(`Watching ${plural(people.accounts.length, "wallet")}.`);
    return people;
  }
  const send: Watching["send"] = (letter, { name, to }) =>
    "email" in to
      ? getMailer().send(asMail(letter, { name, address: to.email }, site))
      : callWebhook(to, requestFor(to, letter, name, site));

  const getPeople = await followFile(flags.people, readPeople, warn);
  const store = await Store.open(pathFromUser(flags.data), config);
  const stopping = new AbortController();
  // A second signal ends it at once, which loses nothing either.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stopping.abort());
  try {
    const watcher = new Watcher({ config, store, clock, getPeople, send, log, warn });
    if (flags.once) {
      const isSound = await watcher.once(stopping.signal);
      if (!isSound || (await getPeople()).problems.length > 0) process.exitCode = 1;
    } else {
      // A wrong password should show now, and not when the first message is due.
      void mailer?.check().catch((error: Error) => warn(error.message));
      await watcher.untilStopped(stopping.signal, flags.every ?? EVERY[isLocal(config) ? "local" : "usual"]);
    }
  } finally {
    mailer?.close();
    await store.close();
  }
}
