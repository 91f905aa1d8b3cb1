import { asQuote } from "../values/file.ts";
import { addressesIn } from "./addresses.ts";
import { MOST_ANSWERS } from "./columnNames.ts";
import { say as sayOfFile } from "./file.words.ts";
import { namesAddress, namesWeight } from "./headings.ts";
import { type JsonValue, parseJson } from "./json.ts";
import { say as sayOfLine } from "./problems.words.ts";
import { Doubt } from "./questions.ts";
import { say } from "./reading.words.ts";
import {
  type Cell,
  cellOf,
  EMPTY,
  MOST_COLUMNS,
  noAddresses,
  type Row,
  RowList,
  type Source,
  tooWide,
  unreadable,
} from "./rows.ts";

/** An array or object with a voter in each of its children. */
interface List {
  /** The keys that lead to it, as in "data.holders". */
  path: string;
  value: JsonValue;
  siblings: readonly JsonValue[];
}

type Field = [heading: string, cell: Cell];

const PREAMBLE = /^(?:\s|\/\/.*\n|```\w*\n|\/\*[^*]*\*+\/|(?:export default|(?:export )?(?:const|let|var) \w+ =))*/;
/** Read as text, these would lose their weights, so a fault in them is final. */
const SURELY_JSON = /^(\[\s*)?\{\s*(["'“]|\w+\s*:)|^\[\s*\[|^\[\s*"[^\]]*$/;

/** A number of up to 128 bits, perhaps padded to a full word. */
const SHORT_HEX = /^0x(0{32})?[0-9a-f]{1,32}$/i;

const isScalar = ({ kind }: JsonValue) => kind === "string" || kind === "literal";
const hasAddress = (text: string) => addressesIn(text).length > 0;
const field = ({ children }: JsonValue, name: string) => children.find(({ key }) => key === name);
const isMap = ({ children }: JsonValue) => children.some(({ key }) => hasAddress(key));
const isMapOfOne = (value: JsonValue) => value.children.length === 1 && isMap(value);
const pathTo = (path: string, key: string) => (path && key ? `${path}.${key}` : path || key);

/** OpenZeppelin's merkle-tree dumps wrap each leaf. */
const leafOf = (item: JsonValue) => (field(item, "treeIndex") && field(item, "value")) || item;

/** Whether a value is an address, or an object or tuple that has one. */
function isVoter(value: JsonValue): boolean {
  if (isScalar(value)) return hasAddress(value.text);
  return leafOf(value).children.some((child) => child.kind !== "array" && isVoter(child));
}

function findLists(value: JsonValue, path = "", siblings: readonly JsonValue[] = []): List[] {
  const list = { path, value, siblings };
  if (value.kind === "array" && value.children.length > 1 && value.children.every(isMapOfOne)) {
    return [
      { ...list, value: { ...value, kind: "object", children: value.children.flatMap(({ children }) => children) } },
    ];
  }
  if (isMap(value) || (value.kind === "array" && value.children.some(isVoter))) return [list];
  const below = value.children.flatMap((child, place) =>
    findLists(child, pathTo(path, value.kind === "array" ? `${place + 1}` : child.key), value.children),
  );
  if (below.length > 0 || value.kind !== "object" || !isVoter(value)) return below;
  // Voters filed under names or numbers. Otherwise this is the one voter, unless it is a part of a larger object.
  const isFiled = value.children.length > 1 && value.children.every(isVoter);
  if (isFiled && (path === "" || !siblings.some((other) => other !== value && isVoter(other)))) return [list];
  return path === "" ? [{ ...list, value: { ...value, kind: "array", children: [value] } }] : [];
}

function chooseList(lists: List[], answer: string | undefined): List {
  const [first] = lists;
  if (!first) throw noAddresses();
  if (answer !== undefined) {
    const list = lists[Number(answer) - 1] ?? lists.find(({ path }) => path.toLowerCase() === answer.toLowerCase());
    if (!list) throw unreadable(sayOfFile("option.list", { answer: asQuote(answer) }));
    return list;
  }
  if (lists.length === 1) return first;
  const answers = lists.slice(0, MOST_ANSWERS).map(({ path, value }, place) => ({
    value: `${place + 1}`,
    label: say("list.answer", { path: asQuote(path), count: value.children.length }),
  }));
  throw new Doubt("sheet", say("list.ask"), answers);
}

/** The cells of a value, under their headings. */
function fieldsOf(value: JsonValue, heading: string): Field[] {
  if (value.kind === "string") return [[heading, cellOf(value.text)]];
  if (value.kind === "literal")
    return [[heading, value.text === "null" ? EMPTY : { text: value.text.replace(/^(\d+)n$/, "$1"), stored: true }]];
  // As ethers writes a BigNumber.
  const hex = field(value, "hex") ?? field(value, "_hex");
  if (hex) return fieldsOf(hex, heading);
  if (value.kind === "object") return value.children.flatMap((child) => fieldsOf(child, pathTo(heading, child.key)));
  if (heading === "") return value.children.flatMap((child) => fieldsOf(child, isScalar(child) ? "" : "item"));

  // A voter's proof is no column. Addresses inside it must not go unseen, though.
  const inner = value.children.flatMap((child) => fieldsOf(child, heading)).map(([, { text }]) => text);
  const kept = inner.filter((text) => hasAddress(text) || (namesWeight(heading) && !/^0x.{64}/.test(text)));
  return [[heading, cellOf(kept.join("; "))]];
}

/** Beside a voter's address, short hex is an amount, and long hex is a hash or a signature. */
function withoutHex(fields: Field[]): Field[] {
  if (!fields.some(([, { text }]) => hasAddress(text))) return fields;
  return fields.map(([heading, cell]) => {
    if (SHORT_HEX.test(cell.text) && !hasAddress(cell.text)) {
      return [heading, { text: `${BigInt(cell.text)}`, stored: true }];
    }
    return [heading, /^0x[0-9a-f]{64,}$/i.test(cell.text) ? EMPTY : cell];
  });
}

/** Arrays beside a plain list of addresses that hold a value for each, as in `{ recipients, amounts }`. */
function parallelTo({ value, siblings }: List): JsonValue[] {
  if (value.kind !== "array" || !value.children.every(isScalar)) return [];
  return siblings.filter((other) => {
    if (other.kind !== "array" || other.key === "" || other.children.some(isVoter)) return false;
    const fits = other.children.length === value.children.length;
    if (fits || !namesWeight(other.key)) return fits;
    throw unreadable(sayOfFile("json.lengthsDiffer", { addresses: asQuote(value.key), weights: asQuote(other.key) }));
  });
}

/** What an address maps to, if that is one value. It is an amount, unless it is a name or a proof of one hash. */
function isAmount(item: JsonValue): boolean {
  const [first, another] = fieldsOf(item, "");
  return first?.[0] === "" && !another && (SHORT_HEX.test(first[1].text) || /^(?!0x)\P{L}*\d/u.test(first[1].text));
}

function rowsOf(list: List): Omit<Source, "notes"> {
  const parallel = parallelTo(list);
  const keyed = isMap(list.value);
  const mapsToAmounts = keyed && list.value.children.some(isAmount);
  const headings = new Map<string, number>();
  const rows = new RowList();
  for (const [place, item] of list.value.children.entries()) {
    const isFlag = keyed && /^(true|false)$/.test(item.text);
    const own = isFlag ? [] : fieldsOf(leafOf(item), parallel.length > 0 ? "address" : "");
    const fields = withoutHex([
      ...(keyed ? [["address", cellOf(item.key)] satisfies Field] : []),
      ...own.map(([heading, cell]): Field => [heading || (mapsToAmounts && own.length === 1 ? "amount" : ""), cell]),
      ...parallel.flatMap(({ key, children }) => fieldsOf(children[place] ?? item, key)),
    ]);

    const row: Row = { line: item.line, cells: [] };
    if (isFlag && item.text === "false") row.fault = sayOfLine("line.markedFalse");
    for (const [position, [heading, cell]] of fields.entries()) {
      // A value with no key goes by its place.
      const name = heading || `\0${position}`;
      const column = headings.get(name) ?? headings.size;
      if (headings.set(name, column).size > MOST_COLUMNS) throw tooWide(item.line);
      const earlier = row.cells[column]?.text.toLowerCase();
      if (earlier && earlier !== cell.text.toLowerCase())
        row.fault = sayOfLine("line.repeatedKey", { key: asQuote(heading) });
      row.cells[column] = cell;
    }
    rows.add({ ...row, cells: Array.from(row.cells, (cell = EMPTY) => cell) });
  }
  const cells = [...headings.keys()].map((name) => (name.startsWith("\0") ? EMPTY : cellOf(name)));
  if (cells.some((cell) => cell !== EMPTY)) return { rows: rows.rows, header: { line: list.value.line, cells } };

  // A table that was saved as arrays has its headings in the first.
  const [first, ...below] = rows.rows;
  const texts = first?.cells.map(({ text }) => text) ?? [];
  const isHeading = first && below.length > 0 && texts.some(namesAddress) && !texts.some((text) => /\d/.test(text));
  return isHeading ? { rows: below, header: first } : { rows: rows.rows, header: null };
}

const countAddresses = ({ key, text, children }: JsonValue): number =>
  children.reduce((sum, child) => sum + countAddresses(child), addressesIn(`${key} ${text}`).length);

/** The voters' rows of a JSON list, or nothing if the text is no JSON. */
export function readJsonRows(text: string, answer: string | undefined): Source | undefined {
  const preamble = PREAMBLE.exec(text.slice(0, 2_000))?.[0] ?? "";
  const body = text.slice(preamble.length);
  if (!/^[[{]/.test(body)) return undefined;
  let values: JsonValue[];
  try {
    values = parseJson(preamble.replace(/[^\n]/g, "") + body);
  } catch (error) {
    if (SURELY_JSON.test(body)) throw error;
    return undefined;
  }
  const [first] = values;
  // Addresses and numbers by turns in one array are plain text in brackets.
  const isText = ({ kind, text }: JsonValue) => kind === "literal" && /^\d/.test(text);
  if (!first || (values.length === 1 && first.kind === "array" && first.children.some(isText))) return undefined;

  const root: JsonValue = values.length === 1 ? first : { ...first, kind: "array", children: values };
  const list = chooseList(findLists(root), answer);
  const others = countAddresses(root) - countAddresses(list.value);
  return {
    ...rowsOf(list),
    notes: [
      ...(list.path === "" ? [] : [say("note.list", { path: asQuote(list.path) })]),
      ...(others > 0 ? [say("note.elsewhere", { count: others })] : []),
    ],
  };
}
