// Proves Claims.sol with the compiler's SMTChecker. Anything short of a proof fails, "unknown" included.
import { readFileSync } from "node:fs";
import { init, killThreads } from "z3-solver";
import { compile } from "../solc.ts";

const CLAIMS = "scripts/proofs/Claims.sol";
/** Z3's own measure of work, which unlike time is the same on every machine. */
const MOST_WORK = 3_000_000;
/** A narrowing cast reaches Z3 as bits, which it cannot decide beside integers unless it turns them back. */
const AS_INTEGERS = "(set-option :smt.bv.solver 2)";
const NOTICE = /The BMC engine of the SMTChecker is deprecated/;
const PROVED = /check is safe/;
const DISPROVED = [/Assertion violation happens here/, /Underflow .* happens here/];

const { Z3, em } = await init();

/** The compiler cannot wait for a promise, so this goes past the package's wrapper, which makes one. */
function solve(query: string): string {
  const config = Z3.mk_config();
  const context = Z3.mk_context(config);
  Z3.del_config(config);
  const script = `(set-option :rlimit ${MOST_WORK}) ${AS_INTEGERS}\n${query}`;
  const answer = em.ccall("Z3_eval_smtlib2_string", "string", ["number", "string"], [context, script]);
  Z3.del_context(context);
  return answer;
}

/** What the checker says of each claim in `contract`. */
function verdictsOn(contract: string): string[] {
  const modelChecker = {
    engine: "bmc",
    solvers: ["smtlib2"],
    contracts: { [CLAIMS]: [contract] },
    targets: ["assert", "overflow", "underflow", "divByZero"],
    showProvedSafe: true,
    showUnproved: true,
    showUnsupported: true,
  };
  const texts = new Map([[CLAIMS, readFileSync(CLAIMS, "utf8")]]);
  const { errors = [] } = compile(texts, { modelChecker }, solve);
  return errors.map(({ formattedMessage }) => formattedMessage).filter((message) => !NOTICE.test(message));
}

const verdicts = verdictsOn("TrueClaims");
const refusals = verdictsOn("FalseClaims");
await killThreads(em);

const doubts = verdicts.filter((verdict) => !PROVED.test(verdict));
if (doubts.length > 0 || verdicts.length === 0) throw new Error(`Not proved:\n${doubts.join("\n")}`);
if (!DISPROVED.every((pattern) => refusals.some((refusal) => pattern.test(refusal)))) {
  throw new Error(`A false claim was not refused:\n${refusals.join("\n")}`);
}
console.log(`Proved ${verdicts.length} claims about splits and fees, and refused ${DISPROVED.length} false ones.`);
