import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import type { LocalAccount } from "viem";
import { privateKeyToAccount } from "viem/accounts";

/** Asks on stderr, so that the question shows even when the output goes to a file. */
async function ask(question: string, hidden = false): Promise<string> {
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr;
  const lines = createInterface({ input: process.stdin, output, terminal: process.stdin.isTTY, historySize: 0 });
  if (hidden) process.stderr.write(question);
  const ended = new Promise<undefined>((resolve) => lines.once("close", () => resolve(undefined)));
  const answer = await Promise.race([lines.question(question).catch(() => undefined), ended]);
  lines.close();
  if (hidden || answer === undefined || !process.stdin.isTTY) process.stderr.write("\n");
  return answer?.trim() ?? "";
}

/** Anything but a yes is a no, and so is input that ends. */
export const confirm = async (question: string): Promise<boolean> => /^y(es)?$/i.test(await ask(`${question} [y/N] `));

/** An account whose key is in an environment variable, or else typed unseen. No message ever quotes it. */
export async function readKey(variable: string, whose: string): Promise<LocalAccount> {
  const given = process.env[variable]?.trim();
  const key = given || (process.stdin.isTTY ? await ask(`${whose} private key (it will not show): `, true) : "");
  if (!key) throw new Error(`No key was given. Set ${variable}, or run this in a terminal and type the key.`);
  try {
    return privateKeyToAccount(`0x${/^(?:0x)?([\da-f]{64})$/i.exec(key)?.[1]}`);
  } catch {
    const hint = /\s/.test(key) ? " A recovery phrase will not do: export one account's key from your wallet." : "";
    throw new Error(`${given ? variable : "That"} is not a private key, which is 64 hexadecimal digits.${hint}`);
  }
}
