import { type Minutes, tellersMessages } from "@guildhall/sdk/meetings";
import { Account } from "@/ui/Account";
import { Sentences } from "@/ui/Words";
import { Save } from "../results/Save";
import { WithTellers } from "../tellers/WithTellers";
import type { Held } from "../WithMeeting";
import { withChecker } from "./checker";
import { t } from "./words";

/** What the minutes of a secret meeting say of its tellers. */
export function SecretMinutes({ minutes, ...held }: Held & { minutes: Minutes }) {
  const { secret } = held.agenda;
  const { opened } = minutes.record;
  if (!secret || !opened) return null;
  async function makeArchive() {
    const { name, bytes } = await withChecker(({ call }) => call("archive", minutes));
    return { name, content: bytes as Uint8Array<ArrayBuffer> };
  }
  return (
    <WithTellers {...held}>
      <p>
        <Sentences of={tellersMessages(opened.tellers)} /> {t("tellersWere", { threshold: secret.threshold })}
      </p>
      <ul className="space-y-1.5">
        {secret.tellers.map((teller) => (
          <li key={teller}>
            <Account address={teller} full />
          </li>
        ))}
      </ul>
      <Save type="application/x-tar" make={makeArchive}>
        {t("archive")}
      </Save>
    </WithTellers>
  );
}
