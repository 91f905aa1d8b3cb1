// What `checkArguments` asks of the objects that the sending functions take.
import * as v from "valibot";
import { anAddress } from "../values/arguments.ts";

export const aStep = v.object({ to: anAddress, data: v.string(), value: v.optional(v.bigint()) });

export const aSent = v.object({ account: anAddress, step: aStep, hash: v.string(), nonce: v.number() });

export const aHead = v.object({ number: v.number(), time: v.number() });
