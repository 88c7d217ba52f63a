// Notes which say that one change to the key, the given or the answer accounts for the mistake.
import { expect } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import type { Regex } from "@/lib/automata/regex/syntax";
import type { Note } from "@/lib/exercises/feedback";
import { isSame, languageOf, matching, quoted, same, treeOf, word } from "./facts";
import type { Claims, Facts } from "./facts";
import { miscountedPower } from "./operations";

type Change = (part: Regex) => Regex[];

const join = (kind, parts): Regex => ({ kind, parts });
const places = (parts = []) => [...parts.keys()];

function everywhere(node: Regex, change: Change): Regex[] {
  const inner =
    node.kind === "repeat"
      ? everywhere(node.body, change).map((body) => ({ ...node, body }))
      : places(node.parts).flatMap((at) =>
          everywhere(node.parts[at], change).map((part) =>
            join(node.kind, node.parts.with(at, part)),
          ),
        );
  return [...change(node), ...inner];
}

const miscounted: Change = (part) =>
  part.kind === "repeat"
    ? [-1, 1].flatMap((by) => {
        const max = part.max === null ? null : part.max + by;
        return [part.min, part.min + by].map((min) => ({ ...part, min, max }));
      })
    : places(part.parts).flatMap((at) => [
        join(part.kind, part.parts.toSpliced(at, 1)),
        join(part.kind, part.parts.toSpliced(at, 0, part.parts[at])),
      ]);

/** The repetition is put on a stretch of its parts, on each, or on its neighbours too. */
const regrouped: Change = (part) => {
  const each = (parts) => parts.map((body) => ({ ...part, body }));
  if (part.kind === "repeat") {
    const { kind, parts = [] } = part.body;
    return places(parts).flatMap((cut) => [
      join(kind, [...parts.slice(0, cut), ...each([join(kind, parts.slice(cut))])]),
      join(kind, [...each([join(kind, parts.slice(0, cut))]), ...parts.slice(cut)]),
      ...["union", "concat"].map((other) => join(other, each(parts))),
    ]);
  }
  const { kind, parts = [] } = part;
  return places(parts).flatMap((last) => {
    if (parts[last].kind !== "repeat") return [];
    const over = (first, body) =>
      join(kind, parts.toSpliced(first, last - first + 1, { ...parts[last], body }));
    const before = parts[last - 1]?.body;
    return [
      ...places(parts.slice(0, last)).map((first) =>
        over(first, join(kind, [...parts.slice(first, last), parts[last].body])),
      ),
      ...(before ? ["union", "concat"] : []).map((other) =>
        over(last - 1, join(other, [before, parts[last].body])),
      ),
    ];
  });
};

const otherOperator: Change = ({ kind, parts }) =>
  kind === "union"
    ? [join("concat", parts)]
    : places(parts).map((cut) =>
        join("union", [join(kind, parts.slice(0, cut)), join(kind, parts.slice(cut))]),
      );

/** The key is never quoted. */
const ofKey =
  (change: Change) =>
  (note: Note, { spec, mine }: Facts) => {
    expect(quoted(note)).toEqual([]);
    const trees = everywhere(treeOf(spec.key.regex), change);
    expect(trees.some((tree) => isSame(matching(tree), mine))).toBe(true);
  };

/** One state and the moves into it are gone, and the state before has taken its place. */
function hasOneStepMore(long: Machine, short: Facts["mine"]): boolean {
  return long.transitions.some(([heir, , gone]) => {
    const named = (q: string) => (q === gone ? heir : q);
    const transitions = long.transitions
      .filter(([p, , q]) => p !== heir || q !== gone)
      .map(([p, on, q]) => [named(p), on, named(q)]);
    const machine = { ...long, accept: long.accept.map(named), transitions };
    return heir !== gone && isSame(languageOf({ machine }), short);
  });
}

/** Does what a note's words say. */
export function followed(machine: Machine, note: Note): Machine {
  const [p, q, on, to] = quoted(note);
  const { start, accept, transitions } = machine;
  if (note.message.includes("make state")) {
    const others = accept.filter((state) => state !== p);
    return { ...machine, accept: note.message.includes("non-") ? others : [...others, p] };
  }
  if (note.message.includes("start in"))
    return { ...machine, start: start.map((s) => (s === q ? p : s)) };
  const others = transitions.filter((move) => String(move) !== String([p, word(on), q]));
  if (note.message.includes("remove the")) return { ...machine, transitions: others };
  return { ...machine, transitions: [...others, [p, word(on), to ?? q]] };
}

const asOneOrMore = (regex: string) => languageOf({ regex: regex.replace(/(?<!\^)\+/g, "^+") });

export const SLIP_CLAIMS: Claims = {
  "off-by-one": (note, facts) => {
    const { spec, answer, mine, wanted } = facts;
    if (note.message.includes("copies")) return miscountedPower(note, facts);
    if (note.message.includes("too often")) return ofKey(miscounted)(note, facts);
    expect(quoted(note)).toEqual([]);
    const [long, short] = note.message.includes("too many") ? [answer, wanted] : [spec.key, mine];
    expect(hasOneStepMore(long.machine, short)).toBe(true);
  },
  "wrong-repetition": ofKey(regrouped),
  "or-and-then": ofKey(otherOperator),
  "machine-misread": (note, { given, mine }) =>
    same(languageOf({ machine: followed(given.machine, note) }), mine),
  "plus-misread": (_, { answer, given, mine, wanted }) =>
    answer.regex ? same(asOneOrMore(answer.regex), wanted) : same(asOneOrMore(given.regex), mine),
};
