import assert from "node:assert/strict";
import { test } from "node:test";
import { inEnglish } from "../../../index.ts";
import { agendaRows } from "./receipt.ts";

test("the chair's review shows every word that the opening fixes", () => {
  const needs = { bound: "atLeast", share: "2/3", of: "votes" };
  const questions = [
    { kind: "motion", title: "Change rule 12", text: "Up to four hens on a plot.", needs },
    { kind: "choice", title: "Site the tap", options: ["Orchard", "Meadow"] },
  ];
  const rows = agendaRows({ title: "Spring meeting", text: "Papers were sent in March.", questions });
  assert.match(
    rows.map(({ value }) => inEnglish(value)).join("\n"),
    /Spring meeting.*sent in March.*rule 12.*two thirds.*four hens.*Site the tap.*Orchard and Meadow/s,
  );
});
