import { type Agenda, secrecyLimits, secrecyMessage } from "@guildhall/sdk/meetings";
import { Sentences, Words } from "@/ui/Words";
import { t } from "./paper.words";

/** Who could read a secret vote, with the rest of what a voter should know a tap away. */
export function HowSecret({ agenda }: { agenda: Agenda }) {
  if (!agenda.secret) return null;
  return (
    <div className="text-sm">
      <p>
        <Words of={secrecyMessage(agenda.secret)} />
      </p>
      <details>
        <summary className="min-h-6 text-accent">{t("limits")}</summary>
        <p className="text-muted">
          <Sentences of={secrecyLimits(agenda)} />
        </p>
      </details>
    </div>
  );
}
