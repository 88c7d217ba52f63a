import type { Defect } from "../../automata/defect";
import { subsetName } from "../../automata/names";
import { showSet, type Notation } from "../../automata/notation";
import { listed, quote } from "../../text/wording";

/** Members come in the machine's order, so equal sets are equal lists. */
export type StateSet = readonly string[];

export type SetReading =
  { readonly ok: true; readonly set: StateSet } | { readonly ok: false; readonly defect: Defect };

const EMPTY_SET = /^(?:[∅øØ⌀Φφϕ\-–—−]|\\emptyset|\\varnothing)$/;
const BRACKETED = /^(?:\{(.*)\}|\[(.*)\]|\((.*)\))$/s;
const SEPARATOR = /[\s,;]/;
const MOST_READINGS = 4;

/**
 * A set as people write it: `{q0,q1}`, `[q1 q0]`, `q0,q1`, `q0q1`, `∅`, `{}`, `-`. The text is
 * matched against the names, which may hold any sign. Two readings are a defect, never a guess.
 */
export function readSet(typed: string, states: readonly string[]): SetReading {
  const text = typed.trim();
  // Room for every state twice over, which bounds the work of matching names.
  if (text.length > 100 + 2 * quoted(states).length) {
    return refuse("too-long", "This is far longer than the set of all the states.");
  }
  const exact = unquoted(text);
  if (exact?.every((name) => states.includes(name))) {
    return { ok: true, set: unionOf([exact], states) };
  }
  // The plain form turns `q₀` and full-width commas into what they stand for.
  for (const form of new Set([text, text.normalize("NFKC")])) {
    for (const runTogether of [false, true]) {
      const [set, other] = readings(form, states, runTogether);
      if (set && other) {
        const [one, two] = [set, other].map((members) => quote(quoted(members)));
        return refuse("ambiguous-set", `This could mean ${one} or ${two}. Write one of those.`);
      }
      if (set) return { ok: true, set };
    }
  }
  return whyUnread(text, states);
}

/** The usual way to write the set, or else one that `readSet` cannot mistake. */
export function writeSet(set: StateSet, states: readonly string[], notation: Notation): string {
  const usual = subsetName(set, notation);
  return readSet(usual, states).ok ? usual : quoted(set);
}

export function quoteSet(set: StateSet, notation: Notation): string {
  return quote(subsetName(set, notation));
}

export function setKey(set: StateSet): string {
  return JSON.stringify(set);
}

export function sameSet(left: StateSet, right: StateSet | undefined): boolean {
  return left.length === right?.length && left.every((state, i) => state === right[i]);
}

export function unionOf(sets: readonly StateSet[], states: readonly string[]): StateSet {
  const members = new Set(sets.flat());
  return states.filter((state) => members.has(state));
}

function quoted(set: StateSet): string {
  return set.length === 0 ? "{ }" : showSet(set.map((name) => JSON.stringify(name)));
}

/** The reverse of `quoted`. That way of writing has one reading, whatever the names are. */
function unquoted(text: string): string[] | undefined {
  if (text === "{ }") return [];
  if (!/^[{[]".*"[}\]]$/s.test(text)) return undefined;
  try {
    return JSON.parse(`[${text.slice(1, -1)}]`) as string[];
  } catch {
    return undefined;
  }
}

function inside(text: string): string | undefined {
  return BRACKETED.exec(text)
    ?.slice(1)
    .find((part) => part !== undefined);
}

function readings(text: string, states: readonly string[], runTogether: boolean): StateSet[] {
  const inner = inside(text);
  return distinct([
    ...(EMPTY_SET.test(text) || inner?.trim() === "" ? [[]] : []),
    ...[inner ?? "", text]
      .flatMap((list) => lists(list, states, runTogether))
      .filter((set) => set.length > 0),
  ]);
}

/** The ways to cut the text into names, worked out from its end backwards. */
function lists(text: string, states: readonly string[], runTogether: boolean): StateSet[] {
  const spellings = states.flatMap((name) =>
    [name, JSON.stringify(name), `“${name}”`].map((spelling) => ({ name, spelling })),
  );
  const from: StateSet[][] = [];
  from[text.length] = [[]];
  for (let at = text.length - 1; at >= 0; at--) {
    const found = SEPARATOR.test(text[at]!) ? [...from[at + 1]!] : [];
    for (const { name, spelling } of spellings) {
      if (!text.startsWith(spelling, at)) continue;
      const end = at + spelling.length;
      if (!runTogether && !SEPARATOR.test(text[end] ?? " ")) continue;
      for (const rest of from[end] ?? []) found.push(unionOf([[name], rest], states));
    }
    from[at] = distinct(found).slice(0, MOST_READINGS);
  }
  return from[0]!;
}

function distinct(sets: StateSet[]): StateSet[] {
  return sets.filter((set, i) => !sets.slice(0, i).some((earlier) => sameSet(set, earlier)));
}

function whyUnread(text: string, states: readonly string[]): SetReading {
  const pieces = (inside(text) ?? text).split(SEPARATOR).filter(Boolean);
  const stranger = pieces.find((piece) => !states.includes(piece));
  if (stranger !== undefined && EMPTY_SET.test(stranger)) {
    return refuse("bad-set", "The empty set is `∅` on its own, with no brackets around it.");
  }
  if (stranger === undefined || /[{}[\]()]/.test(stranger)) {
    return refuse("bad-set", "Write one set, as a list of states inside one pair of brackets.");
  }
  const known = listed(states.map(quote));
  return refuse("unknown-state", `${quote(stranger)} is not a state. The machine has ${known}.`);
}

function refuse(code: string, message: string): SetReading {
  return { ok: false, defect: { code, message } };
}
