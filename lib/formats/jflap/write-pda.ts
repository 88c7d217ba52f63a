import { EPSILON } from "../../automata/machine";
import { freshName } from "../../automata/names";
import { isSymbol } from "../../automata/symbols";
import { stackSymbols, type Pda } from "../../context-free/pda";
import { PUSHDOWN } from "../../drawing/pushdown";
import { spellsEmptyWord } from "../signs";
import { fitsXml } from "../xml-text";
import { acceptByComment, JFLAP_BOTTOM } from "./read-pda";
import { oneCharacterNames } from "./short-names";
import { field, writeJflapDrawing } from "./write";

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYabcdefghijklmnopqrstuvwxy0123456789"];
/** Past the letters, Chinese characters are a long run with no gaps. */
const FIRST_SPARE = 0x4e00;

/** The same language, with one start state, Z as the first stack, and symbols of one character. */
export function inJflapTerms(pda: Pda): Pda {
  const bottom = pda.stackStart.length === 1 ? pda.stackStart[0] : undefined;
  const others = stackSymbols(pda).filter((symbol) => symbol !== bottom);
  const pool = [...LETTERS, ...others.map((_, i) => String.fromCodePoint(FIRST_SPARE + i))];
  const fits = (name: string): boolean =>
    isSymbol(name) &&
    name.length === 1 &&
    name !== JFLAP_BOTTOM &&
    fitsXml(name) &&
    !/\s/.test(name) &&
    !spellsEmptyWord(name);
  const names = oneCharacterNames(others, pool, fits);
  const short = (stack: readonly string[]): string[] =>
    stack.map((symbol) => names.get(symbol) ?? JFLAP_BOTTOM);
  const transitions = pda.transitions.map((move) => ({
    ...move,
    pop: short(move.pop),
    push: short(move.push),
  }));
  const renamed = { ...pda, stackStart: [JFLAP_BOTTOM], transitions };
  // A Z that no move touches does no harm, unless the stack has to be empty.
  const isHarmless = pda.stackStart.length === 0 && pda.acceptBy === "state";
  if (pda.start.length <= 1 && (bottom !== undefined || isHarmless)) return renamed;

  const from = freshName("start", new Set(pda.states));
  const push = short(pda.stackStart);
  const opening = pda.start.map((to) => ({ from, read: EPSILON, pop: [JFLAP_BOTTOM], push, to }));
  return {
    ...renamed,
    states: [from, ...pda.states],
    start: [from],
    transitions: [...opening, ...transitions],
  };
}

/** For a machine in JFLAP's terms, with a position for every state. */
export function writeJflapPda(pda: Pda): string {
  return writeJflapDrawing("pda", pda, PUSHDOWN, {
    header: [acceptByComment(pda.acceptBy)],
    fieldsOf: ({ read, pop, push }) => [
      field("read", read),
      field("pop", pop.join("")),
      field("push", push.join("")),
    ],
  });
}
