import assert from "node:assert/strict";
import { test } from "node:test";
import { rainbowLocale } from "./rainbowLocale.ts";

test("the list of wallets takes the nearest language that it has", () => {
  const nearest = { de: "de", "pt-BR": "pt", uk: "uk-UA", "zh-tw": "zh-TW", "zh-CN": "zh", el: "en-US" };
  for (const [tag, locale] of Object.entries(nearest)) assert.equal(rainbowLocale(tag), locale, tag);
  assert.equal(rainbowLocale(undefined), "en-US");
});
