/** A heading as plain lower-case words: "HolderAddress" and "holder_address" both give "holder address". */
const wordsOf = (heading: string) =>
  heading
    .slice(0, 100)
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{N}#%]+/gu, " ")
    .trim();

const anyOf = (words: string) => new RegExp(`(^| )(${words.replaceAll(" ", "|")})( |$)`);

const ADDRESS = anyOf(
  "\\w*address(es)? addr \\w*adress?en? wallets? accounts? voters? holders? receivers? recipients? direccion indirizzo endereco",
);
const WEIGHT = anyOf("\\w*weights? weighting \\w*power vp \\w*gewicht poids peso");
const HOLDING = anyOf(
  "votes? shares? balances? amounts? tokens? quantity qty stake units points holdings? stimmen anteile voix parts votos voti stemmen",
);
const OTHER = anyOf(
  "# % no nr num number n id row line index idx rank serial seq sn phone telephone tel mobile zip postcode postal year date joined since age percent percentage paid due dues owed owing outstanding arrears",
);

export const namesAddress = (heading: string): boolean => ADDRESS.test(wordsOf(heading));

const GIVEN_NAME = anyOf("first given forenames? firstname vorname prenom voornaam");
const FAMILY_NAME = anyOf("last family surnames? lastname nachname apellidos? cognome achternaam");
const NAME = anyOf("names? fullname nom nombre nome naam");
const PERSON = anyOf("members? persons? owners? residents? tenants? household mitglied membre socio");

/** Whether a column holds a part of a person's name, the whole of it, or perhaps the whole. */
export function namePartOf(heading: string): "given" | "family" | "whole" | "perhaps" | undefined {
  const words = wordsOf(heading);
  if (OTHER.test(words) || /(^| )(e ?mail|token|ens|user|file|payment|seen|login)( |$)/.test(words)) return undefined;
  if (GIVEN_NAME.test(words)) return "given";
  if (FAMILY_NAME.test(words)) return "family";
  if (NAME.test(words)) return "whole";
  return PERSON.test(words) ? "perhaps" : undefined;
}

const EMAIL = /(^| )(e ?mails?|mail|courriel|correo|mailadress?e?|emailaddress|e ?post)( |$)/;

export const namesEmail = (heading: string): boolean => EMAIL.test(wordsOf(heading));

/** Words that say no more of a column than that it is the member's own. */
const OWN = "full|legal|display|primary|main|your|member|s|of|contact|address|addr|adresse?";
const PLAIN_EMAIL = new RegExp(`^((${OWN}) )*(e ?mails?|mail)( (${OWN}))*$`);
const PLAIN_NAME = new RegExp(
  `^((${OWN}|first|last|given|family) )*(names?|surname|nom|nombre|nome|naam|(member|person|owner|resident|tenant)s?)( (${OWN}))*$`,
);

export const isPlainEmailHeading = (heading: string): boolean => PLAIN_EMAIL.test(wordsOf(heading));

/**
 * How much a row reads like the heading of a list of people, or zero. One telling word is not enough, since it could be
 * in a title, such as "Members of Elm Court", or in a name, such as "Ann Last".
 */
export function headingScore(cells: readonly string[]): number {
  const scores = cells.slice(0, 200).map((text) => {
    const words = wordsOf(text);
    if (PLAIN_EMAIL.test(words) || PLAIN_NAME.test(words)) return namePartOf(text) === "perhaps" ? 2 : 3;
    return Number(EMAIL.test(words) || ADDRESS.test(words) || namePartOf(text) !== undefined || namesWeight(text));
  });
  const score = scores.reduce((sum, each) => sum + each, 0);
  return score >= 2 ? score : 0;
}

/** A `holding`, such as a balance, is the weight unless another column is called that outright. */
export type Meaning = "weight" | "holding" | "other" | "unknown";

export function meaningOf(heading: string): Meaning {
  const words = wordsOf(heading).replace(/(number|no|num|#) of /, "");
  if (WEIGHT.test(words)) return "weight";
  if (HOLDING.test(words)) return OTHER.test(words) ? "unknown" : "holding";
  return OTHER.test(words) ? "other" : "unknown";
}

export const namesWeight = (heading: string): boolean =>
  WEIGHT.test(wordsOf(heading)) || HOLDING.test(wordsOf(heading));

const only = (words: string) => new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`);

const VOTES = only(`
  (vote|voting)?(weights?|weighting|power) vp votes shares? (stimm(en)?)?gewicht poids peso stimmen anteile voix parts
  votos voti stemmen`);
const QUALIFIER = only(`
  vote voting voter voters member members s total number no num of the held owned count in per % # \\d+ anzahl der nombre de
  numero di aantal`);

/** Whether a heading says "votes" and nothing else. "Weight (kg)", "Share price" and a lone "Vote" may not. */
export function meansVotes(heading: string): boolean {
  const words = wordsOf(heading).split(" ");
  return words.some((word) => VOTES.test(word)) && words.every((word) => VOTES.test(word) || QUALIFIER.test(word));
}

/** Tools write the same heading as "HolderAddress", "holder_address" and "HOLDERADDRESS". */
const lettersOf = (heading: string) => wordsOf(heading).replaceAll(" ", "");

/** A column with the token that is held or paid, whose address is no voter's. */
export const namesToken = (heading: string): boolean =>
  /^(token|contract|asset)(contract)?(address)?$/.test(lettersOf(heading));

const EXPORTED_AMOUNT = only("(token(holder)?)?(balances?|amounts?|tokens|quantity|qty|earnings|allocation)");
/** The other columns of Etherscan's holders, Safe's CSV airdrops and merkle distributors. */
const EXPORTED_BESIDE = only(`
  #? (holder)?rank index id percentage value(usd)? pendingbalanceupdate (address)?nametag tokentype decimals proofs? leaf
  reasons flags.*`);
/** Headings that only Etherscan or Safe's CSV airdrops write. */
const HALLMARK = only("holderaddress pendingbalanceupdate tokentype");

/**
 * The column with the amounts, if these are the headings of a tool's list of holders or payments: an address, one
 * amount, and nothing about people. Beside a name or a flat, a balance might as well be a debt. A list with a tool's
 * hallmark may have had columns of text added.
 */
export function exportedAmount(
  headings: readonly string[],
  addressColumn: number,
  numeric: readonly number[],
): number | undefined {
  const names = headings.map(lettersOf);
  const isPayment = /^(receiver|recipient)s?$/.test(names[addressColumn] ?? "");
  const named = names.findIndex((name) => EXPORTED_AMOUNT.test(name));
  const amount = named < 0 && isPayment ? names.findIndex((name) => /^values?$/.test(name)) : named;
  const hasHallmark = names.some((name) => HALLMARK.test(name));
  const fits = (heading: string, column: number) =>
    column === addressColumn ||
    column === amount ||
    EXPORTED_BESIDE.test(lettersOf(heading)) ||
    namesToken(heading) ||
    (hasHallmark && !numeric.includes(column) && !namesWeight(heading));
  return amount >= 0 && amount !== addressColumn && headings.every(fits) ? amount : undefined;
}
