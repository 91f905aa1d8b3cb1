import { asText, DEMO_ACCOUNTS, isLocal, sameAddress } from "@guildhall/sdk";
import { demoTellerFile, readTellerFile } from "@guildhall/sdk/meetings";
import { useRef, useState } from "react";
import { bytesToHex, type Hex, stringToBytes } from "viem";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { withChecker } from "../secret/checker";
import type { Teller } from "./useServing";
import { t } from "./words";

/** Far more than any teller's file, so that a film chosen by mistake is refused without being read. */
const MOST_BYTES = 50_000;

interface Props {
  teller: Teller;
  variant?: "primary" | "secondary";
  /** Throws for a sound file that is not the one wanted. */
  check?(secret: Hex): void;
  onChosen(file: Hex, name: string): void;
  onRefused?(): void;
  children: string;
}

/** Takes a teller's file, and names what is wrong with any other. The file never leaves the browser. */
export function FileChooser({ teller, variant, check, onChosen, onRefused, children }: Props) {
  const { config } = useHall();
  const { meeting, account } = teller;
  const picker = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ name: string; error: unknown }>();

  async function take(name: string, read: () => Promise<Uint8Array>) {
    setBusy(true);
    setFailure(undefined);
    try {
      const file = await read();
      await withChecker(({ call }) => call("tellerFile", { config, meeting, account, file }));
      onChosen(bytesToHex(file), name);
    } catch (error) {
      setFailure({ name, error });
      onRefused?.();
    } finally {
      setBusy(false);
    }
  }
  async function readChosen(chosen: File) {
    const file = new Uint8Array(await chosen.slice(0, MOST_BYTES).arrayBuffer());
    const secret = readTellerFile(file);
    check?.(secret);
    return file;
  }
  const isDemo = isLocal(config) && Object.values(DEMO_ACCOUNTS).some((demo) => sameAddress(demo, account));
  return (
    <div className="space-y-3">
      {failure && <Failure title={t("refused", { name: asText(failure.name) })} error={failure.error} />}
      <div className="flex flex-wrap gap-3">
        <Button variant={variant} busy={busy} onClick={() => picker.current?.click()}>
          {children}
        </Button>
        {isDemo && (
          <Button
            variant="quiet"
            disabled={busy}
            onClick={() => take("teller.json", async () => stringToBytes(demoTellerFile(account)))}
          >
            {t("demoFile")}
          </Button>
        )}
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const chosen = target.files?.[0];
          if (chosen) void take(chosen.name, () => readChosen(chosen));
          target.value = "";
        }}
      />
    </div>
  );
}
