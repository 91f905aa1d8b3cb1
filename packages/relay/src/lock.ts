// A lock here is a listening socket, which ends with its process however that ends and lasts while it is suspended.
// A lock file that goes stale after a time does neither: it delays a restart, and lets a second writer past a slow one.
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readdir, realpath, rm, symlink } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

type Release = () => Promise<void>;

const CLAIM = /^lock-\w+\.sock$/;
/** In bytes, on macOS. Linux allows four more. */
const LONGEST_SOCKET_PATH = 103;
/** What a file system says if it cannot hold a socket, as FAT and some folders shared with a virtual machine cannot. */
const NO_SOCKETS: unknown[] = ["EPERM", "ENOTSUP", "EOPNOTSUPP", "ENOSYS", "EINVAL", "EIO"];
/** How long the first to ask waits for later ones to withdraw. */
const WAITING = { looks: 200, pauseMs: 10 };

class Taken extends Error {}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

async function listenOn(path: string): Promise<Release> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(path), "listening");
  return async () => void (await once(server.close(), "close"));
}

/** Only a refusal proves that its process has ended. A full backlog, or another user's socket, does not. */
function isLive(path: string): Promise<boolean> {
  const socket = connect(path);
  return once(socket, "connect")
    .then(
      () => true,
      (error) => codeOf(error) !== "ECONNREFUSED" && codeOf(error) !== "ENOENT",
    )
    .finally(() => socket.destroy());
}

/** The other processes that claim a folder. No name is used twice, so a dead claim is safe to remove. */
async function rivalsOf(claim: string, folder: string): Promise<string[]> {
  const rivals: string[] = [];
  for (const name of await readdir(folder)) {
    if (name === claim || !CLAIM.test(name)) continue;
    if (await isLive(join(folder, name))) rivals.push(name);
    else await rm(join(folder, name), { force: true });
  }
  return rivals;
}

/** Each process claims first and looks second, so of any two at least one sees the other. */
async function untilAlone(claim: string, folder: string): Promise<void> {
  for (let look = 0; look < WAITING.looks; look++) {
    const rivals = await rivalsOf(claim, folder);
    if (rivals.length === 0) return;
    if (rivals.some((rival) => rival < claim)) break;
    await pause(WAITING.pauseMs);
  }
  throw new Taken();
}

/** Holds against every process of this machine that can reach the folder, by whatever path. */
async function lockWithin(folder: string): Promise<Release> {
  const claim = `lock-${Date.now().toString(36)}${randomBytes(6).toString("hex")}.sock`;
  const isShort = Buffer.byteLength(join(folder, claim)) <= LONGEST_SOCKET_PATH;
  const way = isShort ? folder : `/tmp/guildhall-${randomBytes(12).toString("hex")}`;
  let close: Release | undefined;
  const release = async () => {
    await close?.();
    await rm(join(folder, claim), { force: true });
  };
  try {
    if (!isShort) await symlink(folder, way);
    close = await listenOn(join(way, claim));
    await untilAlone(claim, way);
  } catch (error) {
    await release();
    if (close || !NO_SOCKETS.includes(codeOf(error))) throw error;
    return release;
  } finally {
    if (!isShort) await rm(way, { force: true });
  }
  if (existsSync(join(folder, claim))) return release;
  // A rival looked in the instant before this socket listened, and removed it as dead.
  await release();
  return lockWithin(folder);
}

/** Named after the folder's path. It serves on Windows, on a disk that holds no sockets, and against release 0.1.0. */
async function lockByName(folder: string): Promise<Release> {
  const name = `guildhall-${createHash("sha256").update(folder).digest("hex").slice(0, 24)}`;
  const path = process.platform === "win32" ? `\\\\.\\pipe\\${name}` : join(tmpdir(), `${name}.sock`);
  return listenOn(path).catch(async (error) => {
    if (codeOf(error) !== "EADDRINUSE") throw error;
    if (await isLive(path)) throw new Taken();
    await rm(path);
    return listenOn(path);
  });
}

/**
 * Keeps a second process on this machine out of a folder.
 *
 * @param user What else could be using it, to name in the refusal.
 * @returns A function that releases it.
 */
export async function lockFolder(folder: string, user: string): Promise<Release> {
  const path = await realpath(folder);
  const held: Release[] = [];
  const release = async () => {
    for (const unlock of held.splice(0).reverse()) await unlock();
  };
  try {
    if (process.platform !== "win32") held.push(await lockWithin(path));
    held.push(await lockByName(path));
    return release;
  } catch (error) {
    await release();
    if (error instanceof Taken)
      throw new Error(`Another ${user} is using ${folder}. Stop it, or choose another folder.`);
    throw new Error(`${folder} cannot be locked for this process: ${(error as Error).message}`, { cause: error });
  }
}
