import { asText, type Message } from "../words/message.ts";
import { say } from "./jsonSlip.words.ts";

type Slip = "comment" | "fence" | "lastComma" | "noComma" | "mistake" | "unfinished";

/** A string, another plain value, or any one character but JSON's white space. */
const TOKEN =
  /("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|[^ \t\r\n]/g;

/** Says where a text that `JSON.parse` refused goes wrong. Each engine words that its own way, and some give no place. */
export function jsonSlip(fileName: string, json: string): Message {
  const file = asText(fileName);
  if (json.trim() === "") return say("empty", { file });
  // UTF-16, as Windows PowerShell's `>` writes it, starts this way when read as UTF-8.
  if (/^\ufffd{2}/.test(json)) return say("encoding", { file });
  const on = (at: number, slip: Slip) =>
    say(`line.${slip}`, { file, line: asText(`${json.slice(0, at).split(/\r\n?|\n/).length}`) });
  // What may come next: punctuation as itself, `k` for a key and `v` for a plain value.
  let wanted = "v{[";
  let last = 0;
  const closers: string[] = [];

  for (const { 0: token, 1: string, 2: plain, index } of json.matchAll(TOKEN)) {
    const kind = string && wanted[0] === "k" ? "k" : string || plain ? "v" : token.replace(/\w/, "?");
    if (!wanted.includes(kind)) {
      if (kind === "/" || kind === "#") return on(index, "comment");
      if (kind === "`") return on(index, "fence");
      if (json[last] === "," && "]}".includes(kind)) return on(last, "lastComma");
      return on(index, string && wanted[0] === "," ? "noComma" : "mistake");
    }
    if (kind === "{" || kind === "[") closers.push(kind === "{" ? "}" : "]");
    if (kind === "}" || kind === "]") closers.pop();
    const closer = closers.at(-1);
    const next = { "{": "k}", "[": "v{[]", k: ":", ":": "v{[", ",": closer === "}" ? "k" : "v{[" }[kind];
    wanted = next ?? (closer ? `,${closer}` : "");
    last = index;
  }
  return on(last, "unfinished");
}
