import type { Agreement } from "../agreement.ts";
import { REMINDER } from "../tasks.ts";

/** Every time at which an agreement's tasks can change with no event. */
export function momentsOf(agreement: Agreement): (number | undefined)[] {
  const { status, deadline, payBy, offer, details, hearing } = agreement;
  if (status === "Closed") return [];
  const deadlines = [deadline, details?.agreedDeadline];
  const { request, change } = details ?? {};
  return [
    ...deadlines,
    ...(status === "Open" ? [payBy] : deadlines.map((time) => time && time - REMINDER)),
    ...[offer?.expiry, request?.dueAt, change?.expiry, change?.deadline, hearing?.lateFrom, hearing?.closesAt],
  ];
}
