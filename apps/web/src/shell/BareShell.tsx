import { connect, type Hall } from "@guildhall/sdk";
import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { HallContext } from "@/chain/hall";
import { headQuery, useFollowHead, useHead } from "@/chain/head";
import { loadConfig } from "@/chain/loadConfig";
import { createQueryClient } from "@/chain/queries";
import { BASE_PATH } from "@/chain/site";
import { Button } from "@/ui/Button";
import { NowContext } from "@/ui/reader";
import { chooseLanguage } from "@/words/language";
import { t } from "./bare.words";
import { Waiting } from "./Waiting";

const client = createQueryClient();

async function start(): Promise<Hall | "broken"> {
  const language = chooseLanguage(BASE_PATH);
  try {
    const hall = connect(await loadConfig());
    void client.prefetchQuery(headQuery(hall));
    return hall;
  } catch {
    return "broken";
  } finally {
    await language;
    document.title = t("title");
  }
}

const starting = typeof window === "undefined" ? undefined : start();

/** For someone who has only a link: the chain can be read, and there is no wallet and nowhere else to go. */
export function BareShell({ children }: { children: ReactNode }) {
  const [hall, setHall] = useState<Hall | "broken">();
  useEffect(() => void starting?.then(setHall), []);
  return (
    <main id="page" className="mx-auto max-w-2xl space-y-5 px-4 pt-5 pb-28 sm:px-6 sm:py-12">
      {!hall ? (
        <Waiting />
      ) : hall === "broken" ? (
        <>
          <h1 className="text-xl font-semibold">{t("broken")}</h1>
          <p>{t("brokenAdvice")}</p>
          <Button onClick={() => location.reload()}>{t("again")}</Button>
        </>
      ) : (
        <HallContext value={hall}>
          <QueryClientProvider client={client}>
            <Following>{children}</Following>
          </QueryClientProvider>
        </HallContext>
      )}
    </main>
  );
}

function Following({ children }: { children: ReactNode }) {
  useFollowHead();
  return <NowContext value={useHead().data?.time}>{children}</NowContext>;
}
