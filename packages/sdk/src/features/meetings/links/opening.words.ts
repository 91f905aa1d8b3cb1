import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.links.opening", {
  noRelay:
    "Members with no wallet vote through a relay, and this site has none. Ask whoever runs the site to add one, or list only members with wallets.",
  notSponsored:
    "This site's relay has not agreed to pay for this meeting, so {count, plural, one {the member with a link} other {the # members with links}} could not vote. Give the meeting's number to whoever runs the relay.",
  relayCannot:
    "This site's relay is not answering, or cannot afford {count, plural, one {# vote} other {# votes}} now. Tell whoever runs it, and try again.",
  mustBeChangeable:
    "Members must be able to change their votes, so that they can replace one that someone else cast with their link.",
  needsClosingTime: "A meeting with voting links needs a closing time, since the relay pays for no other kind.",
  notSaved: "Save the voting links first. If this browser lost them, their members could never vote.",
});
