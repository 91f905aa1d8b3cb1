import type { BrowserContext } from "@playwright/test";

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;

/** Collects what no page may do: log an error, throw, or ask anything of a host other than loopback. */
export class Watchdog {
  readonly #errors: string[] = [];
  readonly #strayRequests: string[] = [];
  readonly #expected: RegExp[] = [];

  watch(context: BrowserContext): void {
    const checkHost = (target: string) => {
      const { protocol, hostname } = new URL(target);
      if (/^(http|ws)s?:$/.test(protocol) && !LOOPBACK.test(hostname)) this.#strayRequests.push(`Request: ${target}`);
    };
    context.on("request", (request) => checkHost(request.url()));
    context.on("page", (page) => page.on("websocket", (socket) => checkHost(socket.url())));
    context.on("weberror", (error) => this.#errors.push(`Page error: ${error.error().stack ?? error.error()}`));
    context.on("console", (message) => {
      if (message.type() === "error") this.#errors.push(`Console error: ${message.text()} (${message.location().url})`);
    });
  }

  /** For a fault that the test causes on purpose, such as a refused connection, which the browser itself logs. */
  allowError(pattern: RegExp): void {
    this.#expected.push(pattern);
  }

  get complaints(): string[] {
    const unexpected = this.#errors.filter((error) => !this.#expected.some((pattern) => pattern.test(error)));
    return [...unexpected, ...this.#strayRequests];
  }
}
