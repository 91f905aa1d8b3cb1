import { encryptPaper } from "@guildhall/sdk/meetings";
import { answerCalls } from "./calls";

const handlers = { encryptPaper };

export type PaperCalls = typeof handlers;

answerCalls(handlers);
