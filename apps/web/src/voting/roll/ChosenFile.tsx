import { FileSpreadsheet } from "lucide-react";
import { useId } from "react";
import { useFormState } from "react-hook-form";
import { Button } from "@/ui/Button";
import { t } from "./roll.words";
import type { RollSource } from "./source";

interface Props {
  name: string;
  /** The reason is then shown already, with its details. */
  isUnreadable: boolean;
  onRemove(): void;
}

/** Stands in for the text box under the same name, so that a refusal of the roll leads here. */
export function ChosenFile({ name, isUnreadable, onRemove }: Props) {
  const id = useId();
  const error = useFormState<RollSource>({ name: "roll" }).errors.roll?.message;
  return (
    <fieldset
      name="roll"
      tabIndex={-1}
      aria-labelledby={`${id}-name`}
      aria-describedby={`${id}-error`}
      className="min-w-0 space-y-1.5 outline-none"
    >
      <div
        className={`flex items-center gap-3 rounded-md border py-2 pr-2 pl-3 ${error ? "border-danger" : "border-rule"}`}
      >
        <FileSpreadsheet aria-hidden className="size-5 shrink-0 text-accent" />
        <bdi id={`${id}-name`} translate="no" className="min-w-0 flex-1 font-medium wrap-anywhere">
          {name}
        </bdi>
        <Button variant="quiet" small onClick={onRemove}>
          {t("file.remove")}
        </Button>
      </div>
      {error && (
        <p id={`${id}-error`} role="alert" hidden={isUnreadable} className="text-sm font-medium text-danger">
          {error}
        </p>
      )}
    </fieldset>
  );
}
