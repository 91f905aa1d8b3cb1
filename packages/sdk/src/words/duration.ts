import { say } from "./duration.words.ts";
import type { Message } from "./message.ts";

export const asDays = (count: number): Message => say("days", { count });
export const asHours = (count: number): Message => say("hours", { count });
export const asMinutes = (count: number): Message => say("minutes", { count });
