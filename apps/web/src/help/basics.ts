import type { HelpTopic } from "@/features/feature";
import { t } from "./words";

const say = t.message;

/** What people ask whichever feature they use. */
export const BASICS: HelpTopic[] = [
  {
    id: "wallet",
    question: say("wallet.question"),
    answer: [say("wallet.what"), say("wallet.safe"), say("wallet.phrase")],
  },
  { id: "fee", question: say("fee.question"), answer: [say("fee.what"), say("fee.needed"), say("fee.free")] },
  { id: "public", question: say("public.question"), answer: [say("public.what"), say("public.names")] },
  { id: "address", question: say("address.question"), answer: [say("address.what"), say("address.check")] },
  {
    id: "pending",
    question: say("pending.question"),
    answer: [say("pending.wait"), say("pending.unknown"), say("pending.failed")],
  },
];
