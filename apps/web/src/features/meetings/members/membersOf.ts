import type { Hall } from "@guildhall/sdk";
import type { Attendee, Meeting } from "@guildhall/sdk/meetings";
import { formatUnits } from "viem";
import type { CurrentInvitee } from "../links/current";
import { getKept } from "../links/invitees";
import { getNames } from "./names";

/** Every member, with all that this browser knows of them. */
export async function membersOf(
  hall: Hall,
  { id, roll }: Meeting,
  attendance: readonly Attendee[],
): Promise<CurrentInvitee[]> {
  const [names, kept] = await Promise.all([getNames(hall, id), getKept(hall, id)]);
  const known = new Map(kept.filter(({ role }) => role === "member").map((invitee) => [invitee.address, invitee]));
  return attendance.map(({ address, weight, way }) => ({
    role: "member",
    ...known.get(address),
    name: known.get(address)?.name || (names[address] ?? ""),
    address,
    votes: formatUnits(weight, roll.weightDecimals),
    way,
  }));
}
