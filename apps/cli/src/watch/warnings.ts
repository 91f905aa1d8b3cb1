const QUIET_MS = 3_600_000;

/** Says the same thing at most once an hour, so that a long outage does not fill the log. */
export function withoutRepeats(say: (line: string) => void): (line: string) => void {
  const said = new Map<string, number>();
  return (line) => {
    const now = performance.now();
    for (const [earlier, at] of said) {
      if (now - at < QUIET_MS) break;
      said.delete(earlier);
    }
    if (said.has(line)) return;
    said.set(line, now);
    say(line);
  };
}
