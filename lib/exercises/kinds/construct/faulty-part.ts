import type { Budget } from "../../../automata/budget";
import { compare } from "../../../automata/compare";
import { dfaToMachine, type Dfa } from "../../../automata/dfa";
import { EPSILON, type Machine, type Transition } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { childrenOf, type ParsedRegex, type Regex } from "../../../automata/regex/syntax";
import { thompson } from "../../../automata/regex/thompson";
import { acceptor, accepts } from "../../../automata/run";
import { edited, literal } from "../../credit/regex-edits";
import { Gaps, LARGEST_KEY, type Gap } from "../../credit/regex-gaps";
import type { Note } from "../../feedback";
import { quoteWord } from "../../../text/wording";
import { placed } from "./own-edit";

const LONGEST_WITNESS = 20;
const PRIVATE_USE = 0xe000;

interface Fault {
  readonly part: ParsedRegex;
  /** With its words in the place of the part, the expression is right. */
  readonly right: Machine;
}

/** The smallest part of an expression that has to change, however many edits that takes. */
export function faultyPart(root: ParsedRegex, key: Dfa, budget: Budget): Fault | undefined {
  if (key.size > LARGEST_KEY) return undefined;
  const gaps = new Gaps(key, budget);
  const whole = gaps.whole(root);
  const target = dfaToMachine(key, undefined, budget);

  function faultsIn(outer: Gap): Fault[] {
    return gaps.inner(outer).flatMap((gap) => {
      const { part } = gap;
      const right = gaps.filling(gap);
      if (!compare(filled(root, part, right, budget), target, budget).equal) return [];
      // Any harmless symbol or alternative could take in what is missing, so none is to blame.
      const isAnywhere =
        childrenOf(part).length === 0 ||
        outer.part.kind === "union" ||
        (outer.part.kind === "concat" && gap.from === whole.from && gap.into === whole.into);
      return [...faultsIn(gap), ...(isAnywhere && gaps.isKept(gap) ? [] : [{ part, right }])];
    });
  }
  const length = ({ part: { span } }: Fault): number => span[1] - span[0];
  return faultsIn(whole).toSorted((a, b) => length(a) - length(b))[0];
}

/** For a part that is not inside a power, and so has one place in the machine. */
function filled(root: ParsedRegex, part: ParsedRegex, words: Machine, budget: Budget): Machine {
  const { alphabet, states, start, accept, transitions } = words;
  let code = PRIVATE_USE;
  while (alphabet.includes(String.fromCodePoint(code))) code++;
  const symbol = String.fromCodePoint(code);
  const around = thompson(edited(root, { part, to: { kind: "symbol", symbol } }), { budget });
  const moves = around.transitions.flatMap(([from, on, to]): Transition[] =>
    on === symbol
      ? [[from, EPSILON, start[0]!], ...accept.map((end): Transition => [end, EPSILON, to])]
      : [[from, on, to]],
  );
  return {
    ...{ ...around, alphabet, states: [...around.states, ...states] },
    transitions: [...moves, ...transitions],
  };
}

/** With a piece of the witness on which the part and its replacement differ. */
export function faultNote(
  text: string,
  root: ParsedRegex,
  { part, right }: Fault,
  { witness, shouldAccept }: { readonly witness: string; readonly shouldAccept: boolean },
  notation: Notation,
  budget: Budget,
): Note {
  const isMine = acceptor(thompson(part, { budget }), budget);
  const isRight = acceptor(right, budget);
  const helps = (word: string): boolean => {
    const to: Regex = { kind: "union", parts: [part, literal(word)] };
    return accepts(thompson(edited(root, { part, to }), { budget }), witness, budget);
  };
  const piece = piecesOf([...witness].slice(0, LONGEST_WITNESS)).find((word) =>
    shouldAccept ? isRight(word) && helps(word) : isMine(word) && !isRight(word),
  );
  const how =
    piece === undefined
      ? ""
      : ` For a start, make it ${shouldAccept ? "match" : "stop matching"} ${quoteWord(piece, notation)}.`;
  const message = `Only ${placed(text, part.span)} needs to change, and the rest can stay as it is.${how}`;
  return { code: "wrong-part", message, span: part.span };
}

/** Shortest first. */
function piecesOf(symbols: readonly string[]): string[] {
  const longer = symbols.flatMap((_, less) =>
    symbols.slice(less).map((__, at) => symbols.slice(at, at + less + 1).join("")),
  );
  return ["", ...longer];
}
