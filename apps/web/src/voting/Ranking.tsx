import { closestCenter, DndContext, type DragEndEvent, PointerSensor, useSensor, useSensors } from "@dnd-kit/core";
import { arrayMove, SortableContext, useSortable, verticalListSortingStrategy } from "@dnd-kit/sortable";
import { asText, type Value } from "@guildhall/sdk";
import { ArrowDown, ArrowUp, GripVertical, type LucideIcon, Plus, X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Words } from "@/ui/Words";
import { t } from "./ranking.words";

// The buttons serve the keyboard, and each change is announced below, so dragging needs no words of its own.
const silent = () => undefined;
const QUIET = {
  screenReaderInstructions: { draggable: "" },
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
};

interface Props {
  proposals: Value[];
  /** The order in which their numbers are offered, if not from 1 up. */
  order?: number[];
  choices: readonly number[];
  onChange(choices: number[]): void;
}

/** Proposals are ranked by picking them in order, and reordered by the arrows or by dragging. */
export function Ranking({ proposals, order, choices: given, onChange }: Props) {
  const choices = [...given];
  const root = useRef<HTMLDivElement>(null);
  const [said, setSaid] = useState("");
  const sensors = useSensors(useSensor(PointerSensor, { activationConstraint: { distance: 4 } }));
  const nameOf = (number: number) => proposals[number - 1] ?? asText("");
  const unranked = (order ?? proposals.map((_, place) => place + 1)).filter((number) => !choices.includes(number));

  /** The pressed button moves or goes, and the focus would go with it. */
  function change(next: number[], number: number, focusOn?: string) {
    flushSync(() => onChange(next));
    const rank = next.indexOf(number) + 1;
    const name = nameOf(number);
    setSaid(rank > 0 ? t("moved", { name, rank, count: next.length }) : t("removed", { name }));
    root.current?.querySelector<HTMLElement>(`[data-control="${focusOn}"]`)?.focus();
  }
  const add = (number: number) => {
    const following = unranked[unranked.indexOf(number) + 1] ?? unranked[unranked.indexOf(number) - 1];
    change([...choices, number], number, following ? `add ${following}` : `up ${number}`);
  };
  const drop = ({ active, over }: DragEndEvent) => {
    const number = Number(active.id);
    const target = Number(over?.id ?? active.id);
    change(arrayMove(choices, choices.indexOf(number), choices.indexOf(target)), number);
  };

  const controls = (number: number, place: number) => {
    const button = (Icon: LucideIcon, control: string, label: string, onClick: (() => void) | false) => (
      <button
        type="button"
        data-control={`${control} ${number}`}
        aria-label={label}
        aria-disabled={!onClick}
        onClick={onClick || undefined}
        className="grid h-11 w-9 shrink-0 place-items-center rounded-md -outline-offset-2 hover:bg-card aria-disabled:opacity-35 sm:w-10"
      >
        <Icon aria-hidden className="size-4" />
      </button>
    );
    const move = (by: number, control: string) =>
      choices[place + by] !== undefined &&
      (() => change(arrayMove(choices, place, place + by), number, `${control} ${number}`));
    const remove = () => change(choices.toSpliced(place, 1), number, `add ${number}`);
    return (
      <>
        {button(ArrowUp, "up", t("up", { name: nameOf(number) }), move(-1, "up"))}
        {button(ArrowDown, "down", t("down", { name: nameOf(number) }), move(1, "down"))}
        {button(X, "remove", t("remove", { name: nameOf(number) }), remove)}
      </>
    );
  };

  return (
    <div ref={root} className="space-y-2">
      <p className="text-sm text-muted">{t("how")}</p>
      <DndContext sensors={sensors} collisionDetection={closestCenter} onDragEnd={drop} accessibility={QUIET}>
        <SortableContext items={choices} strategy={verticalListSortingStrategy}>
          <ol aria-label={t("ranked")} className="space-y-2 empty:hidden">
            {choices.map((number, place) => (
              <Ranked key={number} number={number} rank={place + 1} name={nameOf(number)}>
                {controls(number, place)}
              </Ranked>
            ))}
          </ol>
        </SortableContext>
      </DndContext>
      <ul aria-label={t("unranked")} className="space-y-2 empty:hidden">
        {unranked.map((number) => (
          <li key={number}>
            <button
              type="button"
              data-control={`add ${number}`}
              aria-label={t("add", { name: nameOf(number) })}
              onClick={() => add(number)}
              className="flex w-full items-center gap-2.5 rounded-md border border-rule p-3 text-left font-medium hover:border-edge"
            >
              <Plus aria-hidden className="size-5 shrink-0 text-accent" />
              <span className="min-w-0 overflow-y-clip wrap-anywhere">
                <Words of={nameOf(number)} />
              </span>
            </button>
          </li>
        ))}
      </ul>
      <p role="status" className="sr-only">
        {said}
      </p>
    </div>
  );
}

function Ranked({ number, rank, name, children }: { number: number; rank: number; name: Value; children: ReactNode }) {
  const { setNodeRef, listeners, transform, transition, isDragging } = useSortable({ id: number });
  return (
    <li
      ref={setNodeRef}
      style={{ transform: transform ? `translateY(${transform.y}px)` : undefined, transition }}
      className={`relative flex items-center rounded-md border border-accent bg-accent-soft pr-1 ${isDragging ? "z-10 shadow-lg" : ""}`}
    >
      {/* A finger drags by the grip alone, so that the rest of the row still scrolls the page. */}
      <div {...listeners} className="flex min-w-0 flex-1 cursor-grab items-center select-none active:cursor-grabbing">
        <span data-testid="grip" className="flex shrink-0 touch-none items-center gap-1 self-stretch pr-2.5 pl-1.5">
          <GripVertical aria-hidden className="size-4 text-muted" />
          <span className="grid size-6 place-items-center rounded-full bg-accent text-sm font-semibold text-on-accent">
            {rank}
          </span>
        </span>
        <span className="min-w-0 overflow-y-clip py-3 font-medium wrap-anywhere">
          <Words of={name} />
        </span>
      </div>
      {children}
    </li>
  );
}
