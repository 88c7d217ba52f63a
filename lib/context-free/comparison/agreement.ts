import { Budget } from "../../automata/budget";
import { grammarOf, type ContextFree } from "../language";
import { generator } from "../parse";
import type { Reach } from "./reach";
import { census, someShortestWord } from "./words";

/** How an answer does on the words of one length, inside the key's language and outside it. */
export interface AgreementRow {
  readonly wanted: bigint;
  readonly wantedAccepted: bigint;
  readonly unwanted: bigint;
  readonly unwantedRejected: bigint;
}

/** A row for each length from 0. Only words over the key's alphabet count, whatever the answer's. */
export function agreementRows(
  answer: ContextFree,
  key: ContextFree,
  reach: Reach = {},
): AgreementRow[] {
  const { budget = new Budget() } = reach;
  const grammar = grammarOf(answer, budget);
  const foreign = new Set(grammar.alphabet.filter((symbol) => !key.alphabet.includes(symbol)));
  const within = {
    ...grammar,
    alphabet: grammar.alphabet.filter((symbol) => !foreign.has(symbol)),
    rules: grammar.rules.filter(([, body]) => !body.some((symbol) => foreign.has(symbol))),
  };
  const rows = census(within, key, { ...reach, budget }).map(({ length, left, right, both }) => {
    const unwanted = BigInt(key.alphabet.length) ** BigInt(length) - right;
    return {
      wanted: right,
      wantedAccepted: both,
      unwanted,
      unwantedRejected: unwanted - (left - both),
    };
  });
  // If all the key's words lie beyond the reach, an answer with no words must not seem to agree.
  const word = rows.some(({ wanted }) => wanted > 0n) ? undefined : someShortestWord(key, budget);
  if (word === undefined) return rows;
  const wantedAccepted = generator(within, budget)(word) ? 1n : 0n;
  return [...rows, { wanted: 1n, wantedAccepted, unwanted: 0n, unwantedRejected: 0n }];
}
