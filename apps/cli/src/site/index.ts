export { moveApp, readFiles } from "./files.ts";
export { addPolicy } from "./policy.ts";
export { serveFiles } from "./serve.ts";
