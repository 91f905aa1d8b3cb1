import { type Message, refuseNewerVersion } from "@guildhall/sdk";

/** Turns a value of one version into a value of the next. */
type Migration = (older: unknown) => unknown;

/** A format past version 1 does not compile without its migrations: the first from 1 to 2, the second from 2 to 3. */
type Versions =
  | { version: 1; migrations?: never }
  | { version: 2; migrations: [Migration] }
  | { version: 3; migrations: [Migration, Migration] };

export type Format<T> = Versions & {
  /** Names it in a refusal, such as "Your address book". */
  what: Message;
  empty: T;
  /** Whether a value of today's version has the right shape. One that has not reads as `empty`. */
  isValid(value: unknown): boolean;
};

const toJson = (_: string, value: unknown) => (typeof value === "bigint" ? { $bigint: `${value}` } : value);
const fromJson = (_: string, value: unknown) =>
  typeof value === "object" && value !== null && "$bigint" in value ? BigInt(`${value.$bigint}`) : value;

export const writeStored = <T>(value: T, { version }: Format<T>): string => JSON.stringify({ version, value }, toJson);

/** Reads what this or any earlier release stored. It throws only for what a newer release stored. */
export function readStored<T>(json: string | null, format: Format<T>): T {
  let stored: { version?: unknown; value?: unknown } | null;
  try {
    stored = JSON.parse(json ?? "null", fromJson);
  } catch {
    return format.empty;
  }
  if (typeof stored?.version !== "number" || stored.version < 1) return format.empty;
  refuseNewerVersion(format.what, stored.version, format.version);

  try {
    let value = stored.value;
    for (const migrate of format.migrations?.slice(stored.version - 1) ?? []) value = migrate(value);
    return format.isValid(value) ? (value as T) : format.empty;
  } catch {
    // Only a damaged value trips a migration, and it must not stop the page.
    return format.empty;
  }
}
