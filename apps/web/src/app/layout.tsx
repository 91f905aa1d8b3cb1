import "@fontsource-variable/ibm-plex-sans/wght.css";
import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHead } from "@/shell/PageHead";
import { Shell } from "@/shell/Shell";

export const metadata: Metadata = {
  description: "Escrow, ballots and a members' bank for small groups, with no custodian and no server.",
  referrer: "no-referrer",
};

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <PageHead />
      </head>
      <body>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
