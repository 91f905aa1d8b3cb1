import type { Minutes } from "@guildhall/sdk/meetings";
import type { Held } from "../WithMeeting";
import { CheckCount } from "./CheckCount";
import { FindPaper } from "./FindPaper";

/** What anyone can do to satisfy themselves of a secret count. */
export function Scrutiny({ minutes, ...held }: Held & { minutes: Minutes }) {
  return (
    <div className="grid gap-x-8 gap-y-6 border-t border-rule pt-4 md:grid-cols-2 print:hidden">
      <CheckCount {...held} />
      <FindPaper minutes={minutes} />
    </div>
  );
}
