import { defineWords } from "@/words/defineWords";

export const t = defineWords("shell", {
  name: "Guildhall",
  title: "{page} · Guildhall",
  skip: "Skip to the page",
  navigation: "Main",
  home: "Home",
  help: "Help",
  mail: "Mail",
  caution: "The contracts are unaudited. What you do here is permanent, and public apart from private terms.",

  "blocked.title": "This site may not connect to {origin}",
  "blocked.text":
    "Its settings name that address, but its pages do not allow it. Ask whoever set up this site to run {command} and upload it again.",
  "broken.title": "This site is not set up correctly",
  "broken.lead":
    "Your money and votes are on the network, and this does not affect them. Pass the cause on to whoever runs the site.",
  "outage.title": "{chain} is not answering",
  "outage.stale": "Last updated at {time}. What you see may be out of date.",
  "outage.trying": "Guildhall keeps trying, and will catch up by itself.",
  "wrongChain.title": "Your wallet is on another network",
  "wrongChain.text": "You can read everything, but nothing can be sent until it is on {chain}.",

  "crashed.title": "This page could not be shown",
  "notFound.title": "There is no such page",
  "notFound.lead": "The link may be incomplete. Check it, or start from the home page.",
  "notFound.home": "Go to the home page",
});
