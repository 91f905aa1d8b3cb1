import { defineWords } from "./defineWords.ts";

export const say = defineWords("duration", {
  days: "{count, plural, one {# day} other {# days}}",
  hours: "{count, plural, one {# hour} other {# hours}}",
  minutes: "{count, plural, one {# minute} other {# minutes}}",
});
