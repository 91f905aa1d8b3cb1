import { asText, asTime, GuildhallError, sameAddress } from "@guildhall/sdk";
import { type KeyMaking, keyMessages, newTellerFile, readTellerFile } from "@guildhall/sdk/meetings";
import { type ReactNode, useState } from "react";
import { type Hex, keccak256, slice } from "viem";
import { download } from "@/storage/download";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentences, Words } from "@/ui/Words";
import type { Held } from "../WithMeeting";
import type { Kept } from "./duty";
import { FileChooser } from "./FileChooser";
import { Working, type WorkingProps } from "./Working";
import { t } from "./words";

export interface DeskProps extends Held, WorkingProps {
  kept: Kept;
  keep(change: Kept): void;
}

/** Tells one secret from another, and gives away neither. */
const markOf = (secret: Hex) => slice(keccak256(secret), 0, 4);

/** A teller's part in making the key. */
export function KeyDesk({ making, ...desk }: DeskProps & { making: KeyMaking }) {
  const { teller, kept, keep, serving } = desk;
  const start = (file: Hex, name: string) =>
    keep({ duty: { stage: "key", file, isStarted: true }, saved: undefined, name });
  const isNew = making.round === "introduction" && making.waitingFor.some((one) => sameAddress(one, teller.account));
  return (
    <Card title={t("key.title")}>
      {kept.duty ? (
        <Working teller={teller} serving={serving} stage="key" />
      ) : making.faults.length > 0 ? (
        <Notice tone="warn">
          <Sentences of={keyMessages(making)} />
        </Notice>
      ) : isNew ? (
        <FirstVisit {...desk} onChosen={start} />
      ) : (
        <>
          <p>{t("key.resume")}</p>
          <FileChooser teller={teller} onChosen={start}>
            {t("choose")}
          </FileChooser>
          <p className="text-sm text-muted">
            {t("key.lost")} {teller.isLink && t("key.notYou")}
          </p>
        </>
      )}
    </Card>
  );
}

function Step({ title, text, children }: { title: string; text: string; children?: ReactNode }) {
  return (
    <li className="space-y-2 pl-1">
      <h3 className="font-semibold">{title}</h3>
      <p>{text}</p>
      {children}
    </li>
  );
}

/** Nothing is sent until the file has come back from the teller's disk. */
function FirstVisit({
  meeting,
  agenda,
  teller,
  kept,
  keep,
  onChosen,
}: DeskProps & { onChosen(file: Hex, name: string): void }) {
  const [file] = useState(() => newTellerFile({ title: agenda.title }));
  const mark = markOf(readTellerFile(file));
  const { saved } = kept;

  function save() {
    const seat = agenda.secret?.tellers.findIndex((one) => sameAddress(one, teller.account)) ?? 0;
    download(t("fileName", { number: seat + 1, id: asText(`${meeting.id}`) }), "application/json", file);
    keep({ saved: mark });
  }
  // They would keep the new file, and it would open nothing.
  function check(secret: Hex) {
    if (saved && saved !== markOf(secret)) throw new GuildhallError("InvalidKey", t.message("notJustSaved"));
  }
  return (
    <>
      <p>{t("key.lead")}</p>
      <ol className="list-decimal space-y-5 pl-5 marker:font-semibold">
        <Step title={t("key.save")} text={t("key.saveText")}>
          <Button variant={saved ? "secondary" : "primary"} onClick={save}>
            {t(saved === mark ? "key.saveAgain" : saved ? "key.saveAnother" : "key.saveButton")}
          </Button>
        </Step>
        <Step title={t("key.choose")} text={t("key.chooseText")}>
          <FileChooser teller={teller} variant={saved ? "primary" : "secondary"} check={check} onChosen={onChosen}>
            {t("choose")}
          </FileChooser>
        </Step>
        <Step title={t("key.stay")} text={t("key.stayText")}>
          {!teller.isLink && <p className="text-sm text-muted">{t("key.walletAsks")}</p>}
        </Step>
      </ol>
    </>
  );
}

/** Between the key and the close, a teller can only make sure of their file. */
export function KeyMade({ meeting, teller, kept: { name } }: DeskProps) {
  const [fits, setFits] = useState(false);
  const { closesAt } = meeting.rules;
  return (
    <Card title={t("made.title")}>
      <p role="status" className="wrap-anywhere">
        {t("made.text")} {name && t("made.name", { name: asText(name) })}
      </p>
      <p className="font-medium">
        {closesAt ? <Words of={t.message("made.closes", { time: asTime(closesAt) })} /> : t("made.byChair")}
      </p>
      {fits && <Notice tone="accent">{t("made.fits")}</Notice>}
      <FileChooser teller={teller} variant="secondary" onChosen={() => setFits(true)} onRefused={() => setFits(false)}>
        {t("made.check")}
      </FileChooser>
      {teller.isLink && <p className="text-sm text-muted">{t("key.notYou")}</p>}
    </Card>
  );
}
