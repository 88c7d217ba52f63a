// The rules of partial credit for a wrong language, whatever sort of machine or grammar has it.
import { percent } from "../../text/wording";

const PRECISION = 2n ** 53n;
/** The part of the cap that one recognised mistake is sure of. */
const SLIP_SHARE = 1 / 2;
const FINITE_SHARE = 3 / 8;
const FINITE_MOST = 0.3;

/** The words of one length, or a sample of them. */
export interface LengthTally {
  readonly wanted: number | bigint;
  readonly wantedAccepted: number | bigint;
  readonly unwanted: number | bigint;
  readonly unwantedRejected: number | bigint;
}

/**
 * `max(0, A + R − 1)`, where A is the share of the wanted words that the answer accepts and R the
 * share of the others that it rejects, each a mean over the lengths that have such words.
 */
export function agreementOf(lengths: readonly LengthTally[]): number {
  const accepted = meanShare(lengths.map((row) => [row.wantedAccepted, row.wanted]));
  const rejected = meanShare(lengths.map((row) => [row.unwantedRejected, row.unwanted]));
  return Math.max(0, accepted + rejected - 1);
}

function meanShare(fractions: readonly [number | bigint, number | bigint][]): number {
  const shares = fractions
    .filter(([, whole]) => whole > 0)
    .map(([part, whole]) => Number((BigInt(part) * PRECISION) / BigInt(whole)) / Number(PRECISION));
  return shares.length === 0 ? 1 : shares.reduce((sum, share) => sum + share) / shares.length;
}

/** What is left of an agreement once that of something given is taken off. */
export function agreementBeyond(agreement: number, given: number): number {
  return given >= 1 ? agreement : Math.max(0, (agreement - given) / (1 - given));
}

export interface Merits {
  /** The most that a wrong answer earns. */
  readonly cap: number;
  readonly agreement: number;
  /** From 0 to 1, by how few edits would make the answer right. */
  readonly repair?: number;
  /** A real attempt with one mistake that was recognised. */
  readonly slip?: boolean;
  /** It has the language of something that the problem gives. */
  readonly given?: boolean;
  /** It has some words, but only finitely many, where infinitely many are wanted. */
  readonly finiteList?: boolean;
}

/** The score, and a sentence for the student on how it came about. */
export function creditOf(merits: Merits): { score: number; reason: string } {
  const { cap, agreement, repair = 0, slip = false, given, finiteList } = merits;
  if (given) {
    return {
      score: 0,
      reason: "It has a language that the problem gives you, so it earns nothing.",
    };
  }
  const lifted = slip ? SLIP_SHARE + (1 - SLIP_SHARE) * agreement : agreement;
  const share = Math.max(lifted, repair);
  if (finiteList) {
    const most = Math.min(FINITE_MOST, FINITE_SHARE * cap);
    const score = rounded(slip ? most : most * share);
    const reason = `It accepts only finitely many words, where infinitely many are wanted. That earns at most ${percent(most)}, and your score is ${percent(score)}.`;
    return { score, reason };
  }
  const score = rounded(cap * share);
  const lift = slip
    ? `It is one mistake away from right, which lifts the agreement halfway to 100%: to ${percent(lifted)}. `
    : "";
  const basis = repair > lifted ? "the repair credit" : percent(lifted);
  return { score, reason: `${lift}Your score is ${percent(cap)} of ${basis}: ${percent(score)}.` };
}

/** Keeps the dust of floating point out of gradebooks. */
function rounded(score: number): number {
  return Number(score.toFixed(12));
}
