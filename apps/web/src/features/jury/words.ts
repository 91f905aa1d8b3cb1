import { defineWords } from "@/words/defineWords";

export const t = defineWords("jury.pages", {
  back: "Escrow",
  juries: "Juries",
  lead: "A jury can be an agreement's arbitrator, and decides a dispute by ballot. Anyone can form one under any name, so go by its members.",
  form: "Form a jury",
  chooserLead: "Go by the members, not the name. You can also {link}: what you have typed here is kept.",
  chooserLink: "form a jury",
  loading: "the juries",
  none: "Nobody has formed a jury yet",
  choose: "Choose",
  chooseLabel: "Choose jury {jury}",
  name: "Name",
  unread: "Jury {jury}",
  needs: "A verdict needs {votes, number} of its {members, number} members",
  formLead:
    "A panel of {min, number} to {max, number} people. Ask them first: a jury that does not vote decides nothing.",
  member: "Member {position, number}",
  removeMember: "Remove member {position, number}",
  addMember: "Add a member",
  threshold: "Votes needed for a verdict",
  thresholdHint: "If no side gets that many in time, the money goes back.",
  thresholdOf: "{votes, number} of {members, number}",
  help: "How a jury decides",
});
