import { inEnglish } from "@guildhall/sdk";
import dynamic from "next/dynamic";
import Head from "next/head";
import { t } from "@/shell/bare.words";
import { Waiting } from "@/shell/Waiting";

/** Next's router alone would be a quarter of what this page may weigh, so `bundleLinkPage.ts` builds its code. */
export const config = { unstable_runtimeJS: false };

const Body =
  process.env.NODE_ENV === "development"
    ? dynamic(async () => (await import("@/linkPage/LinkPage")).LinkPage, { ssr: false })
    : Waiting;

export default function Page() {
  return (
    <>
      <Head>
        <title>{inEnglish(t.message("title"))}</title>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
      </Head>
      <Body />
    </>
  );
}
