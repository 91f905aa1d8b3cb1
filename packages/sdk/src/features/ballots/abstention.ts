import { asText, type Message } from "../../words/message.ts";
import { say } from "./choices.words.ts";

/** Without accents, case, spaces or punctuation. */
const lettersOf = (text: string) => text.normalize("NFKD").toLowerCase().replace(/\P{L}/gu, "");

// "None of the above" is not among them: it is meant to be able to win.
const NAMES = {
  en: "abstain, abstains, abstained, abstaining, abstention, abstentions, I abstain, abstain from voting, blank, blank vote, blank ballot, no opinion, no preference, don't know, undecided, neutral",
  de: "Enthaltung, Enthaltungen, Stimmenthaltung, enthalten, ich enthalte mich, keine Meinung, leer",
  fr: "je m'abstiens, s'abstenir, vote blanc, bulletin blanc, sans opinion, sans avis, ne se prononce pas",
  es: "abstención, abstenerse, me abstengo, en blanco, voto en blanco, sin opinión",
  pt: "abstenção, abster-se, em branco, voto em branco, sem opinião",
  it: "astensione, astenuto, astenuta, astenuti, mi astengo, scheda bianca",
  nl: "onthouding, onthouden, blanco stem, geen mening",
  nordic: "avstår, avholdende, undlader, blankt, blank röst, tyhjä",
  pl: "wstrzymuję się, wstrzymuję się od głosu",
  cs: "zdržuji se, zdržel se",
  tr: "çekimser",
  el: "αποχή, λευκό",
  ru: "воздержался, воздержалась, воздержались, воздерживаюсь, воздержаться",
  uk: "утримався, утрималася, утримуюсь",
  ar: "امتناع, ممتنع, امتناع عن التصويت",
  he: "נמנע",
  id: "golput",
  zh: "弃权, 棄權",
  ja: "棄権, 白票",
  ko: "기권",
};

let known: Set<string> | undefined;

/** Whether a voter would take this proposal for a way of abstaining, as with "Blank" or "Abstain / No opinion". */
function readsAsAbstention(proposal: string): boolean {
  known ??= new Set(Object.values(NAMES).flatMap((names) => names.split(",").map(lettersOf)));
  const parts = proposal.split(/[/|(]/).map(lettersOf).filter(Boolean);
  return parts.length > 0 && parts.every((part) => known?.has(part));
}

/** A sentence for each of these proposals that reads as an abstention. */
export const abstentionWarnings = (proposals: readonly string[]): Message[] =>
  proposals.filter(readsAsAbstention).map((proposal) => say("readsAsAbstention", { name: asText(proposal.trim()) }));
