import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.byLink.trouble", {
  again: "Try again",
  other: "Check that you are online, and try again. If it keeps happening, tell the chair.",
  "code.InvalidId": "A part of this link is wrong. Open it again from your e-mail or letter.",
  "code.UnknownMeeting": "This link does not lead to a meeting. If you typed it, check each letter and number.",
  "code.NewerVersion": "This site is too old to show this meeting. Tell the chair.",
  "code.RelayUnavailable":
    "The voting service cannot be reached. Check that you are online, and try again in a few minutes.",
  "code.RelayBusy": "Too many people are voting at once. Try again in a minute.",
  "code.NotSponsored": "The voting service is not taking this meeting's votes. Tell the chair.",
  "code.TooLateForRelay": "The voting is about to close, and the voting service takes nothing more.",
  "code.TooManyChanges": "The voting service takes no more changes from this link.",
  "code.WrongMeetingStatus": "The voting is not open.",
  "code.VoteNotLater": "Another vote was cast a moment ago. Wait a little, and try again.",
  "code.PaperStands": "A vote has been cast already, and this one cannot replace it.",
  "code.NotTheProxy": "You are no longer this member's proxy.",
  "code.InvalidAccount": "Nobody in this meeting has that code. Check it with them.",
  "code.InvalidProxy": "That is your own code, or that of your present proxy.",
  "code.ProxyCapReached": "This member already votes for as many others as the rules allow. Choose someone else.",
  "code.ProxyDeclined": "This member has declined to be your proxy. Choose someone else.",
  "code.ProxyHasVoted": "You have voted for this member, so only they can end the appointment.",
  "code.ProxyNotSigned": "Another change came first. Look at where things stand now, and try again.",
});
