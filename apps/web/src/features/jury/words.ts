import { defineWords } from "@/words/defineWords";

export const t = defineWords("jury.pages", {
  back: "Escrow",
  juries: "Juries",
  lead: "Several people who decide a dispute together, in place of one arbitrator. Anyone can form one under any name, so go by its members.",
  form: "Form a jury",
  chooserLead: "Go by the members, not the name. You can also {link}: what you have typed here is kept.",
  chooserLink: "form a jury",
  loading: "the juries",
  none: "Nobody has formed a jury yet",
  noneLead: "Ask three or more people whom both sides would trust.",
  choose: "Choose",
  chooseLabel: "Choose jury {jury}",
  name: "Name",
  unread: "Jury {jury}",
  needs: "A verdict needs {votes, number} of its {members, number} members to vote the same way.",
  byMedian: "The middle vote decides. A verdict needs {votes, number} of its {members, number} members to vote.",
  earlier: "From before the upgrade",
  formLead:
    "A panel of {min, number} to {max, number} people. Ask them first: a jury that does not vote decides nothing.",
  member: "Member {position, number}",
  removeMember: "Remove member {position, number}",
  addMember: "Add a member",
  nameHint: "It is public, and cannot be changed.",
  majority: "A verdict needs the votes of {votes, number} of these {members, number}.",
  help: "How a jury decides",
});
