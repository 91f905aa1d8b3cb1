import { type LinkKey, type LinkRole, parseLinkKey } from "@guildhall/sdk/meetings";
import { useState } from "react";

const idIn = (search: string) => new URLSearchParams(search).get("id");

function readLink(role: LinkRole): { key?: LinkKey; error?: unknown } {
  const taken = window.guildhallLink;
  const fragment = taken && idIn(taken.search) === idIn(location.search) ? taken.fragment : "";
  // A teller who has a wallet comes to the same page, with no key.
  if (fragment === "" && role === "teller") return {};
  try {
    return { key: parseLinkKey(fragment) };
  } catch (error) {
    return { error };
  }
}

/** The key of the link that opened this page, or why it has none. */
export const useLink = (role: LinkRole) => useState(() => readLink(role))[0];
