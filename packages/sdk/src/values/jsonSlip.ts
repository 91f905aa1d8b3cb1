/** A string, another plain value, or any one character but JSON's white space. */
const TOKEN =
  /("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|[^ \t\r\n]/g;

/** Says where a text that `JSON.parse` refused goes wrong. Each engine words that its own way, and some give no place. */
export function jsonSlip(json: string): string {
  if (json.trim() === "") return "it is empty";
  // UTF-16, as Windows PowerShell's `>` writes it, starts this way when read as UTF-8.
  if (/^\ufffd{2}/.test(json)) return "it is not saved as UTF-8";
  const on = (at: number, slip: string) => `line ${json.slice(0, at).split(/\r\n?|\n/).length} ${slip}`;
  // What may come next: punctuation as itself, `k` for a key and `v` for a plain value.
  let wanted = "v{[";
  let last = 0;
  const closers: string[] = [];

  for (const { 0: token, 1: string, 2: plain, index } of json.matchAll(TOKEN)) {
    const kind = string && wanted[0] === "k" ? "k" : string || plain ? "v" : token.replace(/\w/, "?");
    if (!wanted.includes(kind)) {
      if (kind === "/" || kind === "#") return on(index, "has a comment, which JSON does not allow");
      if (kind === "`") return on(index, "has a code fence, which is no part of the file");
      if (json[last] === "," && "]}".includes(kind)) return on(last, "has a comma with nothing after it");
      return on(index, `has a mistake${string && wanted[0] === "," ? ", or the line before lacks a comma" : ""}`);
    }
    if (kind === "{" || kind === "[") closers.push(kind === "{" ? "}" : "]");
    if (kind === "}" || kind === "]") closers.pop();
    const closer = closers.at(-1);
    const next = { "{": "k}", "[": "v{[]", k: ":", ":": "v{[", ",": closer === "}" ? "k" : "v{[" }[kind];
    wanted = next ?? (closer ? `,${closer}` : "");
    last = index;
  }
  return on(last, "is the last, and the file is not finished");
}
