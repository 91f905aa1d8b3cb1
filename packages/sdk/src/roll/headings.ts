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
  "\\w*address(es)? addr \\w*adress?en? wallets? accounts? voters? holders? direccion indirizzo endereco",
);
const WEIGHT = anyOf("\\w*weights? weighting \\w*power \\w*gewicht poids peso");
const HOLDING = anyOf(
  "votes? shares? balance amount tokens? quantity qty stake units points holdings? stimmen anteile voix parts votos voti stemmen",
);
const OTHER = anyOf(
  "# % no nr num number n id row line index idx rank serial seq sn phone telephone tel mobile zip postcode postal year date joined since age percent percentage paid due dues owed owing outstanding arrears",
);

export const namesAddress = (heading: string): boolean => ADDRESS.test(wordsOf(heading));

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
