import { ARROW, BRACKETED, VARIABLE } from "./signs";

/** A stretch of the text, and the offset at which it begins. */
export interface Span {
  readonly text: string;
  readonly position: number;
}

/** A line with no arrow has no head. */
export interface RuleLine {
  readonly head?: Span;
  readonly right: Span;
}

const NUMBERING = "(?:\\(?\\d+[.):]\\s+|[-*•]\\s+)?";
const HEAD = new RegExp(`^(\\s*${NUMBERING})(${BRACKETED}|[^|]{0,80}?)\\s{0,80}(?:${ARROW})`, "u");
const NEXT_RULE = new RegExp(
  `(?<!\\\\)[,;]\\s{0,80}(?=(?:${VARIABLE})\\s{0,80}(?:${ARROW}))`,
  "gu",
);
const RULE_START = new RegExp(`^\\s*${NUMBERING}(?:${VARIABLE})\\s*(?:${ARROW})`, "u");
const NO_CONTENT = /^\s*(?:$|#|\/\/)/;

export function beginsWithRule(line: string): boolean {
  return RULE_START.test(line.slice(0, 500));
}

/** Drops comments, and splits a line that holds several rules between commas or semicolons. */
export function ruleLines(text: string): RuleLine[] {
  return [...text.matchAll(/[^\n\r]+/g)].flatMap(({ 0: whole, index }) => {
    if (NO_CONTENT.test(whole)) return [];
    const line = whole.replace(/\s\/\/\s.*/, "");
    const cuts = [...line.matchAll(NEXT_RULE)];
    const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)];
    return starts.map((from, i) => splitAtArrow(line.slice(from, cuts[i]?.index), index + from));
  });
}

function splitAtArrow(text: string, position: number): RuleLine {
  const [opening, indent = "", head = ""] = HEAD.exec(text.slice(0, 500)) ?? [];
  if (opening === undefined) return { right: { text, position } };
  return {
    head: { text: head, position: position + indent.length },
    right: { text: text.slice(opening.length), position: position + opening.length },
  };
}
