import type { CurrentInvitee } from "./current";

const AUDIENCES = {
  everyone: () => true,
  waiting: ({ role, way }: CurrentInvitee) => role === "member" && !way,
  tellers: ({ role }: CurrentInvitee) => role === "teller",
};

/** To whom the chair is writing. */
export type Audience = keyof typeof AUDIENCES;

export const isAudience = (text: string): text is Audience => Object.hasOwn(AUDIENCES, text);

export const audienceOf = (invitees: CurrentInvitee[], audience: Audience) => invitees.filter(AUDIENCES[audience]);
