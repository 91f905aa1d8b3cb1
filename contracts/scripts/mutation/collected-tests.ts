// Stands in for node:test while the suite loads, so that each test can be run again for each mutant.

export interface Test {
  name: string;
  run: () => unknown;
}

export const tests: Test[] = [];
const titles: string[] = [];

export function describe(title: string, declare: () => void) {
  titles.push(title);
  declare();
  titles.pop();
}

export function it(title: string, run: () => unknown) {
  tests.push({ name: [...titles, title].join(" > "), run });
}
