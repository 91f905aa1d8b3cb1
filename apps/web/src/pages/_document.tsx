import { Head, Html, Main, NextScript } from "next/document";
import { PageHead } from "@/shell/PageHead";

export default function Document() {
  return (
    <Html lang="en">
      <Head>
        <meta name="referrer" content="no-referrer" />
        <meta name="robots" content="noindex" />
        <PageHead />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
