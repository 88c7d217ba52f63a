// How far grammars and pushdown automata are compared in 50 ms of CPU, beside trying every word.
import { Budget, LimitError } from "@/lib/automata/budget";
import { compareContextFree } from "@/lib/context-free/comparison/compare";
import { workspace } from "@/lib/context-free/comparison/workspace";
import { grammarOf, type ContextFree } from "@/lib/context-free/language";
import { LIMITS } from "@/lib/context-free/limits";
import { generator } from "@/lib/context-free/parse";
import { grammarToPda } from "@/lib/context-free/pushdown/convert";
import { EQUAL_PAIRS, grammar } from "@/tests/support/context-free";
import { cpuMs, printTable, showMs, verdict } from "./measure";

const ALLOWED_MS = 50;
const SITE_BUDGET = 20_000_000;

/** As in a server that has graded before: after three runs to warm up, the median of seven. */
function median(measure: () => number): number {
  const samples = Array.from({ length: 10 }, measure).slice(3);
  return samples.sort((a, b) => a - b)[3]!;
}

/** The last length that was finished in time. The preparation counts. */
function reachedBy(prepare: () => (length: number) => void): number {
  return median(() => {
    const end = cpuMs() + ALLOWED_MS;
    const finish = prepare();
    for (let length = 0; length <= LIMITS.length; length++) {
      finish(length);
      if (cpuMs() > end) return length - 1;
    }
    return LIMITS.length;
  });
}

function byWordSets(pair: ContextFree[]): number {
  return reachedBy(() => {
    const { slices } = workspace(pair, new Budget(Infinity));
    return (length) => {
      if (slices[0]!.at(length) !== slices[1]!.at(length)) throw new Error("They differ.");
    };
  });
}

function byEnumeration(pair: ContextFree[]): number {
  return reachedBy(() => {
    const [left, right] = pair.map((side) => generator(grammarOf(side, new Budget())));
    let words = [""];
    return () => {
      if (words.some((word) => left!(word) !== right!(word))) throw new Error("They differ.");
      words = words.flatMap((word) => pair[0]!.alphabet.map((symbol) => word + symbol));
    };
  });
}

function wholeVerdict([left, right]: ContextFree[]): { outcome: string; ms: number } {
  let outcome = "";
  const ms = median(() => {
    const start = cpuMs();
    try {
      const result = compareContextFree(left!, right!, { budget: new Budget(SITE_BUDGET) });
      outcome = "upTo" in result ? `${result.upTo}, ${result.longWords} longer` : `${result.equal}`;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      outcome = "limit";
    }
    return cpuMs() - start;
  });
  return { outcome, ms };
}

const rows = Object.entries(EQUAL_PAIRS).map(([name, texts]) => {
  const pair = texts.map((text) => grammar(text));
  const reached = byWordSets(pair);
  const withPda = byWordSets([pair[0]!, grammarToPda(pair[1]!).result]);
  const { outcome, ms } = wholeVerdict(pair);
  const isBinary = pair[0]!.alphabet.length === 2;
  const target = isBinary ? verdict("20", Math.min(reached, withPda) >= 20) : "";
  return [
    name,
    ...[reached, withPda, byEnumeration(pair)].map(String),
    outcome,
    showMs(ms),
    target,
  ];
});
printTable([
  ["Language", "Grammars", "With a PDA", "Every word", "A verdict checks", "Its CPU", "Target"],
  ...rows,
]);
