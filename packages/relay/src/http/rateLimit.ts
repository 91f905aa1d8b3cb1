import { isIPv6 } from "node:net";

const WINDOW_MS = 60_000;
/** Beyond this many clients in a minute, newcomers wait for the next. */
const MOST_CLIENTS = 100_000;

/** One customer has a whole /64 of IPv6 addresses. */
function clientOf(address: string): string {
  if (!isIPv6(address) || address.includes(".")) return address;
  const [front = [], back = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...front, ...new Array<string>(8 - front.length - back.length).fill("0"), ...back];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(":");
}

/** @returns A function that counts a request, and gives the seconds to wait if it is one too many this minute. */
export function rateLimit(perMinute: number, now = () => performance.now()): (address: string) => number | undefined {
  const counts = new Map<string, number>();
  let windowEnd = 0;
  return (address) => {
    if (now() >= windowEnd) {
      counts.clear();
      windowEnd = now() + WINDOW_MS;
    }
    const client = clientOf(address);
    const count = counts.get(client) ?? (counts.size < MOST_CLIENTS ? 0 : perMinute);
    if (count >= perMinute) return Math.ceil((windowEnd - now()) / 1000);
    counts.set(client, count + 1);
    return undefined;
  };
}
