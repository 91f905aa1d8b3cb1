import { asWeight, isWeighted } from "../../roll/figures.ts";
import type { RollTotals } from "../../roll/pages.ts";
import { type Worded, worded } from "../../words/english.ts";
import { asTime, type Message } from "../../words/message.ts";
import type { Agenda } from "./agenda/agenda.ts";
import { boundName, type Quorum, quorumWeight } from "./agenda/bounds.ts";
import { type Meeting, type MeetingRules, meetingStatusAt } from "./meeting.ts";
import { say } from "./standing.words.ts";

/** Where a meeting stands at the chain's time `now`, and what happens if nobody acts. A secret one needs its `agenda`. */
export function describeMeeting(
  meeting: Meeting,
  now: number,
  agenda?: Pick<Agenda, "secret">,
): Worded<{ now: Message; ifNobodyActs: Message }> {
  const { opensAt = 0, closesAt } = meeting.rules;
  const turnout = { voted: meeting.voterCount, size: meeting.members.size };
  switch (meetingStatusAt(meeting, now)) {
    case "Draft":
      return meeting.frozen
        ? worded({ now: say("now.waiting", { time: asTime(opensAt) }), ifNobodyActs: say("next.waiting") })
        : worded({ now: say("now.Draft"), ifNobodyActs: say("next.Draft") });
    case "Open": {
      const ifNobodyActs =
        closesAt === undefined
          ? say("next.byChair")
          : say(agenda?.secret ? "next.secretByTime" : "next.byTime", { time: asTime(closesAt) });
      return worded({ now: say("now.Open", turnout), ifNobodyActs });
    }
    case "Closed":
      return worded({
        now: say("now.Closed", turnout),
        ifNobodyActs: say(agenda?.secret ? "next.secretClosed" : "next.Closed"),
      });
    case "Counted":
      return worded({ now: say("now.Counted", turnout), ifNobodyActs: say("next.over") });
    case "Cancelled":
      return worded({ now: say("now.Cancelled"), ifNobodyActs: say("next.over") });
  }
}

/** What the quorum comes to on a roll. */
export function quorumMessage(quorum: Quorum | undefined, roll: RollTotals): Message {
  if (!quorum) return say("quorum.none");
  const values = { bound: boundName(quorum), weighted: isWeighted({ roll }) ? "yes" : "no" };
  if (!("share" in quorum) || roll.totalWeight === 0n) return say("quorum.weight", values);
  const needed = asWeight(quorumWeight(quorum, roll), roll);
  return say("quorum.share", { ...values, needed, whole: asWeight(roll.totalWeight, roll) });
}

/** The powers that the rules give the chair. Each voter is shown them. */
export const powerMessages = (rules: MeetingRules): Message[] => [
  ...(rules.mayAddVoters ? [say("power.add")] : []),
  ...(rules.mayExtend ? [say("power.extend")] : []),
  ...(rules.mayEnterPapers ? [say("power.enter")] : []),
];

/** When the voting opens and closes. */
export const timeMessages = ({ opensAt, closesAt }: MeetingRules): Message[] => [
  ...(opensAt === undefined ? [] : [say("opens", { time: asTime(opensAt) })]),
  closesAt === undefined ? say("closesByChair") : say("closes", { time: asTime(closesAt) }),
];

/** A meeting's rules but for its times, a sentence each. */
export function meetingRuleMessages(
  { rules, members }: Pick<Meeting, "rules" | "members">,
  quorum: Quorum | undefined,
): Message[] {
  const powers = powerMessages(rules);
  return [
    quorumMessage(quorum, members),
    say(rules.changeable ? "changeable" : "final"),
    ...(rules.proxyCap > 0 ? [say("proxies", { cap: rules.proxyCap })] : []),
    ...(powers.length > 0 ? powers : [say("noPowers")]),
  ];
}
