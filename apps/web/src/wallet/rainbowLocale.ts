import type { Locale } from "@rainbow-me/rainbowkit";

const LOCALES: Locale[] = [
  "ar",
  "de",
  "es",
  "fr",
  "hi",
  "id",
  "ja",
  "ko",
  "ms",
  "pt",
  "ru",
  "th",
  "tr",
  "uk-UA",
  "vi",
  "zh",
  "zh-HK",
  "zh-TW",
  "zh-Hant",
];

const baseOf = (tag: string) => tag.split("-")[0];

/** RainbowKit's dialog has translations of its own. This is the nearest to the app's language, or else English. */
export function rainbowLocale(tag = "en"): Locale {
  const wanted = tag.toLowerCase();
  const exact = LOCALES.find((locale) => locale.toLowerCase() === wanted);
  return exact ?? LOCALES.find((locale) => baseOf(locale) === baseOf(wanted)) ?? "en-US";
}
