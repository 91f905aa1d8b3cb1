import * as v from "valibot";
import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { askStatus, handToRelay, type Relayed } from "../../../chain/relay.ts";
import { anAddress, checkArguments, idOf } from "../../../values/arguments.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import { aSignedProxy, proxyToJson, type SignedProxy } from "./signedProxies.ts";

/**
 * Hands a signed change of proxy to the relay. It is made once the member's `proxyChanges` has passed its `changes`.
 *
 * @example
 * await sendProxyToRelay(hall, { proxy: await signProxy(hall, { wallet, meeting: 1n, change: { revoke: true } }) });
 */
export async function sendProxyToRelay(hall: Hall, input: { proxy: SignedProxy }): Promise<void> {
  checkArguments(hall, input, { proxy: aSignedProxy });
  await handToRelay(hall, "proxies", proxyToJson(input.proxy));
}

/**
 * What the relay says of the latest change to a member's proxy, whoever signed it. It is only a hint.
 *
 * @example
 * const status = (await getRelayedProxy(hall, { meeting: 1n, member }))?.status;
 */
export async function getRelayedProxy(
  hall: Hall,
  input: MeetingInput & { member: Address },
): Promise<(Relayed & { changes: number }) | undefined> {
  checkArguments(hall, input, { ...meetingInput, member: anAddress });
  const path = `meetings/${idOf(input.meeting)}/proxies/${input.member}`;
  return askStatus(hall, path, v.object({ changes: v.number() }));
}
