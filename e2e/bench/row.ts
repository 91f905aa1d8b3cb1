import type { LocalChain } from "@guildhall/sdk/testing";
import type { DistantNode } from "./distantNode.ts";
import type { tabsOn } from "./tab.ts";

/** One chain and one site, which the rows of one size share. */
export interface Bench {
  /** 1 for the usual size, or 10. */
  scale: number;
  chain: LocalChain;
  node: DistantNode;
  inTab: Awaited<ReturnType<typeof tabsOn>>;
  /** Does the work once, whichever rows ask for it. */
  once<Result>(work: (bench: Bench) => Promise<Result>): Promise<Result>;
}

export interface Figure {
  what: string;
  value: number;
  unit: "KB" | "s" | "ms" | "MB" | "";
  /** The most that is allowed at this size, if there is a target. */
  most?: number | undefined;
}

export type Row = (bench: Bench) => Promise<Figure[]>;

const RUNS = 5;

/** Each figure's median over several runs. */
export async function medians<Name extends string>(run: () => Promise<Record<Name, number>>) {
  const runs: Record<Name, number>[] = [];
  while (runs.length < RUNS) runs.push(await run());
  const middle = (name: Name) => runs.map((figures) => figures[name]).sort((a, b) => a - b)[(RUNS - 1) / 2];
  const names = Object.keys(runs[0] ?? {}) as Name[];
  return Object.fromEntries(names.map((name) => [name, middle(name)])) as Record<Name, number>;
}

export const seconds = (what: string, ms: number, most?: number): Figure => ({
  what,
  value: ms / 1000,
  unit: "s",
  most,
});

export const memory = (what: string, value: number): Figure => ({
  what: `${what}: tab memory`,
  value,
  unit: "MB",
  most: 300,
});

/** For a target that holds at the usual size, and may grow in step with the data. */
export const inStep = ({ scale }: Bench, target: number) => target * scale;
