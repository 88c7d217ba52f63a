import type { Defect } from "../../automata/defect";
import { quote } from "../../automata/defect-list";
import { isCleanText, sortedSymbols } from "../../automata/symbols";
import { ruleKey, variableNamer, type Grammar, type Rule } from "../grammar";
import { LIMITS, overLimit } from "../limits";
import { validateGrammar } from "../validate-grammar";
import { listed } from "../working";
import { ruleLines, type RuleLine, type Span } from "./lines";
import { Notes } from "./notes";
import { isVariableName } from "./signs";
import { tokensOf, type Token, type Vocabulary } from "./symbols";

export interface GrammarTextOptions {
  /** The exercise's alphabet. It settles what a capital or a λ means, and other terminals are defects. */
  readonly alphabet?: readonly string[];
}

/** Defects and warnings have the offset in the text as their `position`. */
export type GrammarReading =
  | { readonly ok: true; readonly grammar: Grammar; readonly warnings: readonly Defect[] }
  | { readonly ok: false; readonly defects: readonly Defect[] };

interface Alternative {
  readonly head: string;
  readonly tokens: Token[];
  readonly position: number;
}

/** Reads lines such as `S -> aSb | ε`. The first rule gives the start. */
export function readGrammar(text: string, options: GrammarTextOptions = {}): GrammarReading {
  const tooLong = overLimit("The grammar", text.length, LIMITS.characters, "characters");
  if (tooLong.length > 0) return { ok: false, defects: tooLong };
  const notes = new Notes();
  if (!isCleanText(text)) notes.fault("bad-symbol", "The text has a broken character.", 0);
  const lines = ruleLines(text);
  if (lines.length === 0) notes.fault("no-rules", "Write a rule, such as S -> aSb | ε.", 0);
  const heads = lines.flatMap(({ head }) => (head && checkHead(head, notes) ? [head.text] : []));
  const alphabet = options.alphabet && new Set(options.alphabet);
  const vocabulary = { defined: new Set(heads), alphabet, warn: notes.warn };
  const alternatives = alternativesOf(lines, vocabulary, notes).filter((alternative) =>
    settle(alternative, vocabulary, notes),
  );
  if (notes.defects.length > 0) return { ok: false, defects: notes.defects };
  const checked = validateGrammar(assemble(alternatives, vocabulary, notes));
  return checked.ok ? { ...checked, warnings: notes.warnings } : checked;
}

/** Says how a text was read, for showing beside it. */
export function describeGrammar({ start, variables, rules }: Grammar): string {
  const names = new Set(variables);
  const used = sortedSymbols(rules.flatMap(([, body]) => body.filter((s) => !names.has(s))));
  return `Start: ${start}. Variables: ${listed(variables)}. Terminals: ${listed(used) || "none"}.`;
}

function checkHead({ text, position }: Span, notes: Notes): boolean {
  if (isVariableName(text)) return true;
  const message =
    `The left side ${quote(text)} is not one variable, as a context-free rule needs. ` +
    "A variable is a capital such as S, S0, A' or T_1, or a name such as <expr>.";
  notes.fault("bad-head", text === "" ? "The arrow has no variable before it." : message, position);
  return false;
}

/** A line with no arrow goes on from the one before, if a bar stands between them. */
function alternativesOf(lines: RuleLine[], vocabulary: Vocabulary, notes: Notes): Alternative[] {
  const found: Alternative[] = [];
  for (const { head, right } of lines) {
    const tokens = tokensOf(right, vocabulary);
    const isOpen = found.at(-1)?.tokens.length === 0;
    if (head) found.push({ head: head.text, tokens: [], position: right.position });
    else if (found.length === 0 || (!isOpen && tokens[0]?.kind !== "bar")) {
      const message = `${quote(right.text.trim())} is not a rule: it has no arrow, as in S -> aSb.`;
      notes.fault("no-arrow", message, right.position);
      continue;
    } else if (isOpen && tokens[0]?.kind === "bar") tokens.shift();
    for (const token of tokens) {
      const last = found.at(-1)!;
      if (token.kind !== "bar") last.tokens.push(token);
      else found.push({ head: last.head, tokens: [], position: token.position });
    }
  }
  return found;
}

/** Takes what people mean by a right side, and reports its faults. Says whether it is a rule. */
function settle(
  { head, tokens, position }: Alternative,
  { alphabet }: Vocabulary,
  notes: Notes,
): boolean {
  if (tokens.length === 1 && tokens[0]!.kind === "none") return false;
  const isPacked = tokens.every((token, i) => token.position === tokens[0]!.position + i);
  const spelled = isPacked ? tokens.map(({ text }) => text).join("") : "";
  const isOwn = alphabet ? [...spelled].every((sign) => alphabet.has(sign)) : spelled === "e";
  if (tokens.length === 0) {
    notes.warn(
      "two-readings",
      `A blank right side of ${head} is read as the empty word.`,
      position,
    );
  } else if (/^(?:e|eps|epsilon|lambda)$/.test(spelled) && !isOwn) {
    notes.warn("two-readings", `${quote(spelled)} is read as the empty word.`, position);
    tokens.length = 0;
  }
  for (const { kind, text, position: at } of tokens) {
    if (kind === "arrow") {
      notes.fault("two-arrows", "This is a second arrow. Give each rule a line of its own.", at);
    } else if (kind === "none") {
      notes.fault("bad-symbol", "∅ means that a variable has no rule, so it stands alone.", at);
    } else if (kind === "terminal" && alphabet?.has(text) === false) {
      const message = `${quote(text)} is neither a variable nor in the alphabet.`;
      notes.fault("foreign-symbol", message, at);
    }
  }
  return true;
}

function assemble(
  alternatives: Alternative[],
  { defined, alphabet }: Vocabulary,
  notes: Notes,
): Grammar {
  const all = alternatives.flatMap(({ tokens }) => tokens);
  const used = all.flatMap(({ kind, text }) => (kind === "terminal" ? [text] : []));
  const terminals = alphabet ? [...alphabet] : sortedSymbols(used);
  const written = new Set(defined);
  for (const { kind, text, position } of all) {
    if (kind !== "variable" || written.has(text)) continue;
    written.add(text);
    notes.warn("no-rule", `${text} is read as a variable, but it has no rule.`, position);
  }
  const fresh = variableNamer({ alphabet: terminals, variables: [...written] });
  const names = new Map([...written].map((name) => [name, name]));
  for (const name of terminals.filter((symbol) => written.has(symbol))) {
    names.set(name, fresh(`<${name}>`));
    const message = `${name} has a rule, so it is read as a variable. The terminal is \\${name}.`;
    notes.warn("two-readings", message, 0);
  }
  const rules = new Map<string, Rule>();
  for (const { head, tokens, position } of alternatives) {
    const body = tokens
      .filter(({ kind }) => kind !== "nothing")
      .map(({ kind, text }) => (kind === "variable" ? names.get(text)! : text));
    const rule: Rule = [names.get(head)!, body];
    if (rules.has(ruleKey(rule))) {
      notes.warn("repeated-rule", `A rule of ${head} is given twice, and counts once.`, position);
    }
    rules.set(ruleKey(rule), rule);
  }
  const variables = [...names.values()];
  const start = variables[0]!;
  return { type: "grammar", alphabet: terminals, variables, start, rules: [...rules.values()] };
}
