import "@fontsource-variable/ibm-plex-sans/wght.css";
import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BASE_PATH, FETCH_CONFIG } from "@/chain/site";
import { Shell } from "@/shell/Shell";

export const metadata: Metadata = {
  description: "Escrow, ballots and a members' bank for small groups, with no custodian and no server.",
  referrer: "no-referrer",
};

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        {/* Not in `metadata`, which Next takes away between pages: the browser would ask the host for /favicon.ico. */}
        <link rel="icon" type="image/svg+xml" href={`${BASE_PATH}/icon.svg`} />
        <script>{FETCH_CONFIG}</script>
      </head>
      <body>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
