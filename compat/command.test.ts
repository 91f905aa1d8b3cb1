import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { RELEASES } from "./releases.ts";
import { openStage, type Stage } from "./stage.ts";

/** What a flag's value is called may change. Whether it takes one, or several, may not. */
const shapeOf = (flag) => flag.replace(/([<[])[^.>\]]+/, "$1");

for (const { version, read, load } of RELEASES) {
  const { hallOf } = await load("program/index.ts");
  const checks = { ...(await load("command.ts")), ...(await load("relay.ts")) };
  const lines = (await read("flags.txt")).trim().split("\n");

  describe(`the command of ${version}`, () => {
    let stage: Stage;
    before(async () => {
      stage = await openStage();
    });
    after(() => stage?.close());

    test("has every flag still", async () => {
      for (const [command, released] of Map.groupBy(lines, (line) => line.slice(0, line.indexOf(" -")))) {
        const { code, stdout } = await stage.guildhall([...command.split(" ").slice(1), "--help"]).ended;
        assert.equal(code, 0);
        const offered = [...stdout.matchAll(/^ {2}(-\S+(?: \S+)*)/gm)].flatMap(([, flag]) =>
          flag.split(", ").map(shapeOf),
        );
        const wanted = released.flatMap((line) => line.slice(command.length + 1).split(", "));
        assert.deepEqual(
          wanted.filter((flag) => !offered.includes(shapeOf(flag))),
          [],
          command,
        );
      }
    });

    for (const [name, check] of Object.entries(checks))
      test(name, () => check({ ...stage, hall: hallOf(stage.config) }));
  });
}
