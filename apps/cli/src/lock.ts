import { createHash } from "node:crypto";
import { once } from "node:events";
import { realpath, rm } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

function isAnswering(path: string): Promise<boolean> {
  const socket = connect(path);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/**
 * Keeps a second process on this machine out of a folder. The lock is a socket and not a file, so that it
 * ends with its process however that ends.
 *
 * @param user What else could be using it, to name in the refusal.
 * @returns A function that releases it.
 */
export async function lockFolder(folder: string, user: string): Promise<() => Promise<void>> {
  const name = `guildhall-${createHash("sha256")
    .update(await realpath(folder))
    .digest("hex")
    .slice(0, 24)}`;
  const path = process.platform === "win32" ? `\\\\.\\pipe\\${name}` : join(tmpdir(), `${name}.sock`);
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(path), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (await isAnswering(path))
      throw new Error(`Another ${user} is using ${folder}. Stop it, or choose another folder.`);
    await rm(path);
    await once(server.listen(path), "listening");
  }
  return async () => void (await once(server.close(), "close"));
}
