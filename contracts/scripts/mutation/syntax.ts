// The little of solc's syntax tree that mutating needs.

export interface Node {
  nodeType: string;
  /** `start:length:file`, in bytes. */
  src: string;
  id: number;
  name?: string;
  kind?: string;
  operator?: string;
  constant?: boolean;
  referencedDeclaration?: number;
  typeDescriptions?: { typeString: string };
  body?: Node;
  condition?: Node;
  trueBody?: Node;
  statements?: Node[];
  loopExpression?: Node;
  expression?: Node;
  leftExpression?: Node;
  rightExpression?: Node;
  leftHandSide?: Node;
  modifierName?: Node;
}

export interface Source {
  path: string;
  /** Read as Latin-1, so that a position in bytes is a position in the string. */
  text: string;
  ast: Node;
}

export function spanOf({ src }: Node): [start: number, end: number] {
  const [start = 0, length = 0] = src.split(":").map(Number);
  return [start, start + length];
}

export const textOf = (source: Source, node: Node) => source.text.slice(...spanOf(node));

const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && "nodeType" in value;

/** In the order of the source. */
function childrenOf(node: Node): Node[] {
  const children = Object.values(node).flat().filter(isNode);
  return children.sort((a, b) => spanOf(a)[0] - spanOf(b)[0]);
}

export const descendantsOf = (node: Node): Node[] =>
  childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)]);

/** The node's text, with that of each child swapped for what `rewrite` makes of it. */
export function rewriteChildren(source: Source, node: Node, rewrite: (child: Node) => string): string {
  let [position, end] = spanOf(node);
  let text = "";
  for (const child of childrenOf(node)) {
    const [childStart, childEnd] = spanOf(child);
    // A doc comment lies ahead of the node that it belongs to.
    if (childStart < position || childEnd > end) continue;
    text += source.text.slice(position, childStart) + rewrite(child);
    position = childEnd;
  }
  return text + source.text.slice(position, end);
}
