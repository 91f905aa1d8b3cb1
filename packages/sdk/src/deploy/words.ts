import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("deploy", {
  wrongCode: "The contract at {address} is not this release's {label}.",
  noCode: "There is no {label} at {address} on {chain}.",
  otherDeployment: "The {label} at {address} belongs to another deployment.",
  oldEvm: "This chain could not run instructions that Guildhall needs. It must support Ethereum's Cancun upgrade.",
  failed: "{label} was not deployed: its transaction failed, or another from the same account took its place.",
  slow: "{label} was sent ten minutes ago, and is not in a block yet.",
  damagedRecord: "The deployment record is damaged, so it cannot be resumed.",
  damagedUpgrade:
    "The record of the upgrade is damaged, so it cannot be resumed. Delete it to begin again, which may deploy a contract a second time.",
  otherUpgrade:
    "The record of the upgrade belongs to another deployment. Delete it, or put back the guildhall.json that it was made for.",
  walletChain: "The wallet is on chain {served}, and not on chain {wanted}.",
  begunElsewhere: "This deployment began on chain {begun}, not chain {now}.",
  begunByAnother: "{deployer} began this deployment, so only it can finish it.",
  "development.deployer":
    "{account} is a development account whose key everyone knows. Only on a local chain may it deploy.",
  "development.bankOwner":
    "{account} is a development account whose key everyone knows. Only on a local chain may it own the bank.",
});
