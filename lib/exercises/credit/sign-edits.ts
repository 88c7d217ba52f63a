import type { Budget } from "../../automata/budget";
import { parseRegex } from "../../automata/regex/parse";
import { escapeSymbol } from "../../automata/regex/signs";
import type { ParsedRegex } from "../../automata/regex/syntax";
import type { Setting } from "../language/source";
import type { RegexEdit } from "./regex-edits";

/** Reading costs about this for each character. */
const CHARACTER_STEPS = 24;
const MOST_SYMBOLS = 4;

/**
 * One union sign or star put in, left out, or typed for something else. That is one key on the
 * keyboard, but it can regroup the whole tree, so no edit of a part undoes it.
 */
export function* signEdits(
  text: string,
  root: ParsedRegex,
  setting: Setting,
  budget: Budget,
): Generator<RegexEdit> {
  const union = setting.dialect === "posix" ? "|" : "+";
  const symbols = setting.alphabet
    .slice(0, MOST_SYMBOLS)
    .map((a) => escapeSymbol(a, setting.dialect));
  for (const { 0: old, index } of text.matchAll(/\S/gu)) {
    const isSign = "+|∪*".includes(old);
    const span = [index, index + old.length] as const;
    for (const typed of [old + union, union, "*", ...(isSign ? ["", ...symbols, "ε"] : [])]) {
      if (typed === old) continue;
      const changed = text.slice(0, index) + typed + text.slice(span[1]);
      budget.spend(text.length);
      if (setting.dialect === "textbook" && isBroken(changed)) continue;
      budget.spend(CHARACTER_STEPS * text.length);
      const reading = parseRegex(changed, setting);
      if (!reading.ok) continue;
      yield { sort: "sign", part: root, to: reading.regex, span, piece: typed || undefined };
    }
  }
}

/** Most candidates are, and this is far quicker than reading them. */
function isBroken(text: string): boolean {
  // After these a sign may mean something else.
  if (/[\\^[{]/.test(text)) return false;
  const lacksPart = /(^|[(+])[+*]|\+($|\))/.test(text);
  return lacksPart || text.split("(").length !== text.split(")").length;
}
