import { asQuote } from "../values/file.ts";
import type { Message } from "../words/message.ts";
import { holdsAddress, isAddressLike } from "./addresses.ts";
import { openArchive, type ReadPart } from "./archive.ts";
import { emailsIn } from "./contacts.ts";
import { say as sayOfFile } from "./file.words.ts";
import { headingScore } from "./headings.ts";
import { Doubt } from "./questions.ts";
import { say } from "./reading.words.ts";
import { type Row, unreadable } from "./rows.ts";
import { readDateStyles, readSheet, readStrings, type Sheet } from "./sheet.ts";

const MOST_SHEETS = 250;

const notAWorkbook = () => unreadable(sayOfFile("workbook.other"));

/** The parts that a part refers to, each with the last word of its type, such as "styles". */
function relationsOf(read: ReadPart, path: string) {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const relations: { id: string | undefined; type: string | undefined; path: string }[] = [];
  read(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, attribute) {
      if (name !== "Relationship" || relations.length > 10 * MOST_SHEETS) return;
      const target = new URL(attribute("Target") ?? "", `file:///${folder}`).pathname.slice(1);
      relations.push({ id: attribute("Id"), type: attribute("Type")?.split("/").at(-1), path: decodeURI(target) });
    },
  });
  return relations;
}

function openWorkbook(bytes: Uint8Array) {
  const read = openArchive(bytes);
  const main = relationsOf(read, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (!main.endsWith(".xml")) throw notAWorkbook();
  const relations = relationsOf(read, main);
  const pathOf = (wanted: string) => relations.find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`;

  const tabs: { name: string; number: number; isHidden: boolean; path: string }[] = [];
  read(main, {
    open(name, attribute) {
      if (name !== "sheet") return;
      if (tabs.length === MOST_SHEETS) throw unreadable(sayOfFile("workbook.tooManySheets"));
      const id = attribute("id");
      tabs.push({
        name: attribute("name") ?? "",
        number: tabs.length + 1,
        isHidden: (attribute("state") ?? "visible") !== "visible",
        path: relations.find((relation) => relation.id === id)?.path ?? "",
      });
    },
  });
  if (tabs.length === 0) throw notAWorkbook();

  const lookups = {
    strings: readStrings(read, pathOf("sharedStrings")),
    dateStyles: readDateStyles(read, pathOf("styles")),
  };
  return tabs.map((tab) => ({ ...tab, read: () => readSheet(read, tab.path, lookups) }));
}

const withAddresses = (rows: Row[]) =>
  rows.filter(({ cells }) => cells.some((cell) => holdsAddress(cell.text) || isAddressLike(cell))).length;

/** A sheet of people has wallets, e-mail addresses, or a heading for names. */
function withPeople(rows: Row[]): number {
  const heading = rows.slice(0, 100).findIndex(({ cells }) => headingScore(cells.map(({ text }) => text)) > 0);
  if (heading >= 0) return rows.length - heading - 1;
  return withAddresses(rows) || rows.filter(({ cells }) => cells.some(({ text }) => emailsIn(text).length > 0)).length;
}

/** The rows of the one sheet that has addresses, or of the sheet named. */
export function readWorkbookRows(
  bytes: Uint8Array,
  answer: string | undefined,
  ofPeople = false,
): { rows: Row[]; notes: Message[] } {
  const tabs = openWorkbook(bytes);
  const result = (name: string, { rows, hidden }: Sheet) => ({
    rows,
    notes: [
      ...(tabs.length > 1 ? [say("note.sheet", { name: asQuote(name) })] : []),
      ...(hidden > 0 ? [say("note.hidden", { count: hidden })] : []),
    ],
  });
  if (answer !== undefined) {
    const tab = tabs[Number(answer) - 1] ?? tabs.find(({ name }) => name.toLowerCase() === answer.toLowerCase());
    if (!tab) throw unreadable(sayOfFile("option.sheet", { answer: asQuote(answer) }));
    return result(tab.name, tab.read());
  }

  let first: ReturnType<typeof result> | undefined;
  const filled = tabs.flatMap(({ name, number, isHidden, read }) => {
    const sheet = read();
    const count = ofPeople ? withPeople(sheet.rows) : withAddresses(sheet.rows);
    if (count === 0) return [];
    first ??= result(name, sheet);
    return [{ name, number, isHidden, count }];
  });
  const [front] = tabs;
  if (!first && ofPeople && front) return result(front.name, front.read());
  if (filled.length < 2) return first ?? { rows: [], notes: [] };

  const answers = filled.map(({ name, number, isHidden, count }) => {
    const state = isHidden ? "hidden" : "visible";
    const label = say(ofPeople ? `peopleSheet.${state}` : `sheet.${state}`, { name: asQuote(name), count });
    return { value: `${number}`, label };
  });
  throw new Doubt("sheet", say(ofPeople ? "peopleSheet.ask" : "sheet.ask"), answers);
}
