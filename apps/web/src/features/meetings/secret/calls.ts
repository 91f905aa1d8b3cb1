// Calls a worker's functions as if they were the page's own, with their progress and their errors.
import { explainError, GuildhallError } from "@guildhall/sdk";

type Handlers = Record<string, (input: never, report: (progress: unknown) => void) => Promise<unknown>>;

type Refusal = Pick<GuildhallError, "code" | "messages" | "details">;

type Reply = { progress: unknown } | { value: unknown } | { refusal: Refusal };

/** All that a worker's file has to do. Each call brings a port of its own for the replies. */
export function answerCalls(handlers: Handlers): void {
  addEventListener("message", async ({ data, ports: [port] }: MessageEvent<{ name: string; input: never }>) => {
    const reply = (answer: Reply) => port?.postMessage(answer);
    try {
      reply({ value: await handlers[data.name]?.(data.input, (progress) => reply({ progress })) });
    } catch (error) {
      const { code, messages, details } = explainError(error);
      reply({ refusal: { code, messages, details } });
    }
  });
}

export interface Calls<Of extends Handlers> {
  call<Name extends keyof Of>(
    name: Name,
    input: Parameters<Of[Name]>[0],
    onProgress?: Parameters<Of[Name]>[1],
  ): Promise<Awaited<ReturnType<Of[Name]>>>;
  /** Ends the worker, with all that it was given. A call that is under way is never answered. */
  close(): void;
}

/** @param onBroken What every call fails with once the worker's code could not be loaded, or has crashed. */
export function callsTo<Of extends Handlers>(worker: Worker, onBroken: (details: string) => Error): Calls<Of> {
  const broken = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }) => reject(onBroken(message));
  });
  broken.catch(() => {});
  return {
    call(name, input, onProgress) {
      const { port1: replies, port2 } = new MessageChannel();
      const answered = new Promise<never>((resolve, reject) => {
        replies.onmessage = ({ data }: MessageEvent<Reply>) => {
          if ("progress" in data) return onProgress?.(data.progress as never);
          if ("value" in data) return resolve(data.value as never);
          reject(new GuildhallError(data.refusal.code, data.refusal.messages, data.refusal));
        };
      });
      worker.postMessage({ name, input }, [port2]);
      return Promise.race([answered, broken]).finally(() => replies.close());
    },
    close: () => worker.terminate(),
  };
}
