import { once } from "node:events";
import { createServer } from "node:net";

/** The port that an environment variable asks for, provided that it is free on loopback. */
export async function choosePort(variable: string, fallback: number): Promise<number> {
  const text = process.env[variable]?.trim() || `${fallback}`;
  const port = Number(text);
  if (!/^\d+$/.test(text) || port < 1 || port > 65_535) {
    throw new Error(`${variable} must be a port number from 1 to 65535, and it is ${JSON.stringify(text)}.`);
  }

  const probe = createServer().listen(port, "127.0.0.1");
  try {
    await once(probe, "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const problem = code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${code})`;
    const other = port === fallback ? port + 1 : fallback;
    throw new Error(`Port ${port} ${problem}. Free it, or choose another: ${variable}=${other} npx pnpm dev`);
  }
  await once(probe.close(), "close");
  return port;
}
