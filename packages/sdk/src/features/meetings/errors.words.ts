import { defineWords } from "../../words/defineWords.ts";

/** What each error of its contract means, and what to do about it. Those about rolls are the ballots'. */
export const errors = defineWords("meetings.errors", {
  UnknownMeeting: "There is no meeting with this number. Check the link you were given.",
  NotMeetingChair: "Only the meeting's chair can do this. Switch to the chair's account.",
  WrongMeetingStatus: "The meeting is not at a stage where this is possible. Look at where it stands now.",
  MeetingIsFrozen: "The meeting is set to open, so its paper, members and rules can no longer change.",
  InvalidVotingPeriod: "The voting must close after it opens. Choose a later closing time.",
  InvalidProxyCap: "One person can be the proxy of 1 to 1,000 members. Choose a number in that range.",
  NotInTheRules: "This meeting's rules do not allow that.",
  MeetingClosesByItself: "This meeting closes by itself at its closing time. Wait for it.",
  PapersAlreadyCast: "Someone has already voted, so the meeting can no longer be cancelled. Let it close.",
  AlreadyAMember: "This account is already on the meeting's roll.",
  NotAnExtension: "Choose a time that is later than the meeting's closing time.",
  InvalidResult: "This result was not counted from the meeting's papers as they now stand. Count them again.",
  NotAMember: "This account is not on the meeting's roll. Use the account that the chair registered.",
  PaperTooLong: "This paper is longer than the meeting allows. Fill it in again.",
  PaperStands: "This member already has a paper, and this one cannot replace it.",
  PaperNotSigned: "The signature does not belong to this paper. Sign it again.",
  NotTheProxy: "This account is not that member's proxy. Ask the member to appoint it.",
  InvalidProxy: "Choose someone other than yourself and your present proxy.",
  ProxyDeclined: "This person has declined to be your proxy. Choose someone else.",
  ProxyHasVoted: "You have voted for this member, so only they can end the appointment.",
  ProxyNotSigned: "This change of proxy was not signed by the right person, or another came first. Make it again.",
  ProxyCapReached: "This person is already the proxy of as many members as the rules allow. Choose someone else.",
});
