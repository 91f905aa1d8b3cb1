"use client";

import { useQuery } from "@tanstack/react-query";
import { ChevronDown } from "lucide-react";
import { useEffect, useRef } from "react";
import type { HelpTopic } from "@/features/feature";
import { FEATURES } from "@/features/registry";
import { CARD, PageHeader } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import { Paragraphs } from "@/ui/Words";
import { plain } from "@/words/plain";
import { BASICS } from "./basics";
import { t } from "./words";

async function loadChapters() {
  const ofFeatures = await Promise.all(FEATURES.flatMap(({ help }) => help?.() ?? []));
  return [{ title: t.message("basics"), topics: BASICS }, ...ofFeatures];
}

export function HelpPage() {
  const { data: chapters } = useQuery({ queryKey: ["code", "help"], queryFn: loadChapters, throwOnError: true });
  return (
    <div className="max-w-2xl space-y-8">
      <PageHeader title={t("title")} lead={t("lead")} />
      {!chapters && <Skeleton what={t("what")} rows={6} />}
      {chapters?.map(({ title, topics }) => (
        <section key={title.id} aria-label={plain(title)} className="space-y-3">
          <h2 className="eyebrow">{plain(title)}</h2>
          <div className={`${CARD} divide-y divide-rule`}>
            {topics.map((topic) => (
              <Topic key={topic.id} {...topic} />
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}

function Topic({ id, question, answer }: HelpTopic) {
  const fold = useRef<HTMLDetailsElement>(null);
  // The browser looked for the link's target before it was drawn.
  useEffect(() => {
    const follow = () => {
      if (!fold.current || location.hash !== `#${id}`) return;
      fold.current.open = true;
      fold.current.scrollIntoView();
      fold.current.querySelector("summary")?.focus();
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [id]);
  return (
    <details ref={fold} id={id} className="group scroll-mt-4">
      <summary className="flex list-none items-center justify-between gap-4 p-4 font-medium -outline-offset-2 sm:px-6">
        {plain(question)}
        <ChevronDown aria-hidden className="size-4 shrink-0 text-muted group-open:rotate-180" />
      </summary>
      <div className="px-4 pb-5 sm:px-6">
        <Paragraphs of={answer} />
      </div>
    </details>
  );
}
