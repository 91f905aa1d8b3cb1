// Rewrites the contracts so that they hold every mutant at once, each behind a switch: mutant N is live in a
// block whose coinbase is address N. One compilation then serves the whole run.
import { basename } from "node:path";
import { descendantsOf, type Node, rewriteChildren, type Source, spanOf, textOf } from "./syntax.ts";

export interface Mutant {
  number: number;
  path: string;
  line: number;
  /** The function or modifier that it is in. */
  within: string;
  /** Says what changes and in which function, and stays the same when lines move. */
  name: string;
}

const OTHER_OPERATORS: Record<string, string[]> = {
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "==": ["!="],
  "!=": ["=="],
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
};

const typeOf = (node?: Node) => node?.typeDescriptions?.typeString ?? "";
const onlyReverts = (body?: Node) => (body?.statements?.[0] ?? body)?.nodeType === "RevertStatement";

/** What an expression could be mistyped as. */
function mistakesIn(source: Source, node: Node, parent: Node): string[] {
  const mistakes = [];
  if (node === parent.condition && ["IfStatement", "Conditional"].includes(parent.nodeType)) {
    mistakes.push(...(onlyReverts(parent.trueBody) ? ["false"] : ["false", "true"]));
  }
  if (node.leftExpression && node.rightExpression && node.operator && !typeOf(node).startsWith("int_const")) {
    const left = textOf(source, node.leftExpression);
    const right = textOf(source, node.rightExpression);
    if (["&&", "||"].includes(node.operator)) mistakes.push(left, right);
    mistakes.push(...(OTHER_OPERATORS[node.operator] ?? []).map((operator) => `${left} ${operator} ${right}`));
  }
  if (textOf(source, node) === "block.timestamp") mistakes.push("block.timestamp + 1", "block.timestamp - 1");
  return mistakes;
}

function canBeDropped(node: Node, parent: Node): boolean {
  // The compiler refuses a storage pointer that might be left unset.
  if (node === parent.loopExpression || typeOf(node.expression?.leftHandSide).includes("storage pointer")) return false;
  return ["ExpressionStatement", "EmitStatement"].includes(node.nodeType);
}

/** Mutates the sources under `src/`. The rest come back too, since some gain a modifier. */
export function plantMutants(sources: Source[]): { texts: Map<string, string>; mutants: Mutant[] } {
  const mutants: Mutant[] = [];
  // A modifier is dropped from one function by giving that function its own copy, with a switch in it.
  const modifiers = new Map<number, { path: string; name?: string; body: string; switches: Map<string, string> }>();
  for (const source of sources) {
    for (const { nodeType, id, name, body } of descendantsOf(source.ast)) {
      if (nodeType !== "ModifierDefinition" || !body) continue;
      modifiers.set(id, { path: source.path, name, body: textOf(source, body), switches: new Map() });
    }
  }

  function rewrite(source: Source, node: Node, parent: Node, within: string): string {
    const original = textOf(source, node);
    if (node.constant || node.nodeType === "InlineAssembly") return original;

    const isLive = (change: string) => {
      const name = `${basename(source.path)} ${within}: ${original} => ${change}`.replace(/\s+/g, " ");
      const repeats = mutants.filter((mutant) => mutant.name.replace(/ #\d+$/, "") === name).length;
      const line = source.text.slice(0, spanOf(node)[0]).split("\n").length;
      const number = mutants.length + 1;
      mutants.push({ number, path: source.path, line, within, name: repeats ? `${name} #${repeats + 1}` : name });
      return `block.coinbase == address(${number})`;
    };

    const modifier = modifiers.get(node.modifierName?.referencedDeclaration ?? 0);
    if (modifier) {
      const copy = `${original}${node.id}`;
      modifier.switches.set(copy, isLive("dropped"));
      return copy;
    }

    const name = /^(Function|Modifier)Definition$/.test(node.nodeType) ? node.name || node.kind : undefined;
    let text = rewriteChildren(source, node, (child) => rewrite(source, child, node, name ?? within));
    for (const mistake of mistakesIn(source, node, parent)) text = `(${isLive(mistake)} ? ${mistake} : ${text})`;
    const defined = modifiers.get(parent.id);
    if (defined && node === parent.body) defined.body = text;
    return canBeDropped(node, parent) ? `if (${isLive("dropped")}) {} else ${text}` : text;
  }

  const texts = new Map(sources.map(({ path, text }) => [path, text]));
  for (const source of sources.filter(({ path }) => path.startsWith("src/"))) {
    const mutated = source.text.slice(0, spanOf(source.ast)[0]) + rewrite(source, source.ast, source.ast, "");
    // A pure function could not read the switch.
    texts.set(source.path, mutated.replace(/\bpure\b/g, "view"));
  }
  for (const { path, name, body, switches } of modifiers.values()) {
    const heading = `modifier ${name}()`;
    const copies = [...switches].map(([copy, live]) => `modifier ${copy}() { if (${live}) { _; } else ${body} }\n`);
    texts.set(path, texts.get(path)?.replace(heading, () => copies.join("") + heading) ?? "");
  }
  return { texts, mutants };
}
