import { DAY, GuildhallError } from "@guildhall/sdk";
import { useFormContext, useWatch } from "react-hook-form";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Time } from "@/ui/Time";
import { type FieldProps, TextField } from "./fields";
import { t } from "./words";

/** A chain time as a `datetime-local` input holds it: in the reader's zone, to the minute. */
export function timeText(time: number): string {
  const offset = new Date(time * 1000).getTimezoneOffset() * 60;
  return new Date((time - offset) * 1000).toISOString().slice(0, 16);
}

export function parseTime(text: string): number {
  const time = new Date(text).getTime() / 1000;
  if (Number.isNaN(time)) throw new GuildhallError("InvalidInput", t.message("time.missing"));
  return time;
}

const PRESETS = [
  ["day", DAY],
  ["week", 7 * DAY],
  ["month", 30 * DAY],
] as const;

/** A date and time, previewed with its zone and distance. Read the value with `parseTime`. */
export function TimeField({ hint, ...field }: Omit<FieldProps, "check">) {
  const { setValue } = useFormContext();
  const now = useNow();
  const time = Date.parse(useWatch({ name: field.name })) / 1000;
  return (
    <TextField
      {...field}
      type="datetime-local"
      check={parseTime}
      hint={
        <>
          <div className="flex flex-wrap items-center justify-between gap-x-3">
            <span>{Number.isNaN(time) ? t("time.zone") : <Time time={time} />}</span>
            <span className="-mx-3">
              {PRESETS.map(([span, seconds]) => (
                <Button
                  key={span}
                  variant="quiet"
                  small
                  onClick={() => setValue(field.name, timeText(now + seconds), { shouldValidate: true })}
                >
                  {t(`time.${span}`)}
                </Button>
              ))}
            </span>
          </div>
          {hint}
        </>
      }
    />
  );
}
