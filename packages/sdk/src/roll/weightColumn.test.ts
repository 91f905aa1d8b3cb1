import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { expand, summaryOf } from "../../test/rolls.ts";
import { readRoll } from "./index.ts";

const beside = (heading) => `Member,Wallet,${heading}\nAnn,@A,40\nBo,@B,25`;

const TAKEN = {
  "a heading that plainly means votes": [
    ...["Votes", "Weight", "Voting power", "votingPower", "No. of shares", "Shares held", "Stimmen"].map(beside),
    "Member,Balance,Wallet,Weight\nAnn,310,@A,40\nBo,12,@B,25",
  ],
  "an export of holders or payments": [
    '"HolderAddress","Balance","PendingBalanceUpdate"\n"@a","40","No"\n"@b","25","No"',
    "token_type,token_address,receiver,amount,id\nnative,,gno:@A,40,\nnative,,gno:@B,25,",
    "token_type,token_address,receiver,amount,id\nerc20,@F,@A,40,\nerc20,@F,@B,25,",
    "HOLDERADDRESS,BALANCE,PENDINGBALANCEUPDATE\n@A,40,No\n@B,25,No",
    "HolderAddress,Balance,Remarks\n@A,40,checked\n@B,25,",
    "address,amount\n@A,40\n@B,25",
    "@A=40\n@B=25",
    "eth:@A 40\neth:@B 25",
  ],
};

const ASKED = {
  "a heading that may mean something else": [
    ...["Balance", "Amount", "Points", "Units", "Share price", "Weight (kg)", "Horsepower", "Votes cast"].map(beside),
    "HolderAddress,Balance,Votes\n@A,600,40\n@B,310,25",
    "Wallet,Vote\n@A,2\n@B,1",
    "Wallet,Units\n@A,40\n@B,25",
    "Wallet,Balance\n@A,£40\n@B,£25",
    "Wallet,Rent,Balance\n@A,600,40\n@B,600,25",
    "Member,Wallet,Balance\nAnn,@A,USDC 40\nBo,@B,USDC 25",
    "Wallet,Score\nAnn <@A>,40\nBo <@B>,25",
    "name address balance\nAnn Lee @A 40\nBo @B 25",
  ],
  "payments in different tokens": ["token_type,token_address,receiver,amount,id\nerc20,@F,@A,40,\nnative,,@B,25,"],
  "a number among the details before an address": ["Ann,40,@A\nBo,25,@B", "Ann Lee 40 @A\nBo 25 @B"],
};

for (const [kind, texts] of Object.entries(TAKEN)) {
  describe(`weights are taken from ${kind}`, () => {
    for (const text of texts) {
      test(JSON.stringify(text), async () => assert.equal(await summaryOf(text, { guess: false }), "A=40 B=25"));
    }
  });
}

for (const [kind, texts] of Object.entries(ASKED)) {
  describe(`it asks about ${kind}`, () => {
    for (const text of texts) {
      test(JSON.stringify(text), async () => {
        assert.equal(await summaryOf(text), "?weightColumn");
        assert.equal(await summaryOf(text, { weightColumn: "none" }), "A=1 B=1");
      });
    }
  });
}

test("a likely column with no heading is a stated guess, or a question if guessing is off", async () => {
  for (const text of [
    "Ann,@A,40\nBo,@B,25",
    "Ann Lee @A 40\nBo @B 25",
    "40,@A\n25,@B",
    "Rent owed\n@A,40\n@B,25",
    "@A,$40\n@B,$25",
  ]) {
    const { guesses, totalWeight } = await readRoll(expand(text));
    const { questions, entries } = await readRoll(expand(text), { guess: false });
    assert.equal(totalWeight, 65n);
    assert.deepEqual(entries, []);
    assert.deepEqual(guesses, questions);
    assert.equal(await summaryOf(text, { guess: false, weightColumn: guesses[0].answers[0].value }), "A=40 B=25");
  }
});
