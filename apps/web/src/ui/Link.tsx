import NextLink from "next/link";
import type { ComponentProps } from "react";

/** A link within the app. It does not prefetch, so a page downloads only its own code. */
export function Link(props: ComponentProps<typeof NextLink>) {
  return <NextLink prefetch={false} {...props} />;
}
