// What each note on a language or an edit claims, checked word by word from its own text.
import { expect } from "vitest";
import type { Note } from "@/lib/exercises/feedback";
import { bruteAccepts } from "@/tests/support/brute-force";
import { languageOf, quoted, same, word, WORDS } from "./facts";
import type { Claims, Facts, Language } from "./facts";

const ORDINALS = "second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const within = (bound: string, count: number, limit: string) =>
  ({ exactly: count === +limit, "at least": count >= +limit, "at most": count <= +limit })[bound]!;
const count = (text: string, symbol: string) => text.split(symbol).length - 1;

const PHRASES: [RegExp, (w: string, ...parts: string[]) => boolean][] = [
  [/^with no `(.)`$/, (w, a) => !w.includes(a)],
  [/^with an (even|odd) number of `(.)`$/, (w, sort, a) => count(w, a) % 2 === +(sort === "odd")],
  [/^with (.*) (\d+) `(.)`$/, (w, bound, n, a) => within(bound, count(w, a), n)],
  [/^of (even|odd) length$/, (w, sort) => w.length % 2 === +(sort === "odd")],
  [/^of length (.*) (\d+)$/, (w, bound, n) => within(bound, w.length, n)],
  [/^whose length is a multiple of 3$/, (w) => w.length % 3 === 0],
  [/^whose number of `(.)` is a multiple of 3$/, (w, a) => count(w, a) % 3 === 0],
  [/^that (do not )?start with `(.*)`$/, (w, not, piece) => w.startsWith(piece) === !not],
  [/^that (do not )?end with `(.*)`$/, (w, not, piece) => w.endsWith(piece) === !not],
  [/^that (do not )?contain `(.*)`$/, (w, not, piece) => w.includes(piece) === !not],
  [
    /^whose (\w+) symbol from the end is `(.)`$/,
    (w, nth, a) => w.at(-2 - ORDINALS.indexOf(nth)) === a,
  ],
];

function condition(clause: string): Language {
  const phrase = clause.replace(/^that have/, "with").replace(/^that are /, "");
  const [pattern, holds] = PHRASES.find(([each]) => each.test(phrase))!;
  return (w) => holds(w, ...pattern.exec(phrase)!.slice(1));
}

function described(text: string): Language {
  const [, plus, nonEmpty, phrase] = /^(`ε` and )?the (non-empty )?words (.*)$/.exec(text)!;
  const conditions = phrase!.split(/ and | or /).map(condition);
  const holds = (w: string) =>
    conditions[phrase!.includes(" or ") ? "some" : "every"]((has) => has(w));
  return (w) => (w === "" && (plus ?? nonEmpty) ? !nonEmpty : holds(w));
}

function exactly(note: Note, isFault: Language, among: Language): void {
  if (note.message.includes(" only "))
    return same(isFault, (w) => quoted(note).map(word).includes(w));
  const words = note.message.startsWith("Among") ? WORDS.filter(among) : WORDS;
  same(isFault, described(/exactly (the .*|`ε` and .*)\.$/.exec(note.message)![1]!), words);
}

function padded(note: Note, bare: Language): Language {
  const [before, after] = ["before", "after"].map((side) => note.message.includes(side));
  return (w) =>
    [...w, ""].some((_, i) =>
      [...w, ""].some(
        (__, j) =>
          i <= j && (before || i === 0) && (after || j === w.length) && bare(w.slice(i, j)),
      ),
    );
}

function oneEdit(note: Note, { answer, wanted, repair: [fix] }: Facts): void {
  const [start, end] = note.span!;
  const [old, piece] = quoted(fix!);
  expect([quoted(note)[0], old, fix!.span]).toEqual([
    old,
    answer.regex!.slice(start, end),
    note.span,
  ]);
  same(languageOf({ regex: quoted(fix!).at(-1) }), wanted);
  if (fix!.message.includes("remove")) return;
  same(
    languageOf({ regex: answer.regex!.slice(0, start) + piece + answer.regex!.slice(end) }),
    wanted,
  );
}

function misread(note: Note, { mine, given }: Facts): void {
  expect(given!.regex).toContain(quoted(note)[0]);
  same(languageOf({ regex: quoted(note).at(-1) }), mine);
}

const EDITS =
  "padding count star-scope union-scope repetition order symbol spare-part missing-part missing-alternative operator sign";

export const DESCRIPTION_CLAIMS: Claims = {
  ...Object.fromEntries(EDITS.split(" ").map((sort) => [`edit-${sort}`, oneEdit])),
  "own-language": (note, { mine }) => exactly(note, mine, () => true),
  "missing-words": (note, { mine, wanted }) => exactly(note, (w) => wanted(w) && !mine(w), wanted),
  "extra-words": (note, { mine, wanted }) =>
    exactly(
      note,
      (w) => mine(w) && !wanted(w),
      (w) => !wanted(w),
    ),
  "missing-sort": (note, { mine, wanted }) => {
    const sort = described(/misses all (.*), such as/.exec(note.message)![1]!);
    const example = quoted(note).at(-1)!;
    expect([sort(example), wanted(example), mine(example)]).toEqual([true, true, false]);
    expect(WORDS.filter((w) => sort(w) && wanted(w) && mine(w))).toEqual([]);
  },
  "missing-padding": (note, { mine, wanted }) => same(padded(note, mine), wanted),
  "extra-padding": (note, { mine, wanted }) => same(padded(note, wanted), mine),
  complement: (_, { mine, wanted }) => same(mine, (w) => !wanted(w)),
  backwards: (_, { mine, wanted }) => same(mine, (w) => wanted([...w].reverse().join(""))),
  "precedence-misread": misread,
  "expression-misread": misread,
  "edit-at-state": (note, { repair }) => {
    const edits = repair.filter(({ code }) => code !== "score");
    expect(edits).toHaveLength(note.message.startsWith("One") ? 1 : 2);
    expect(edits.flatMap(quoted)).toEqual(expect.arrayContaining([...note.states!]));
  },
  "shared-state": (note, { answer: { machine }, wanted }) => {
    const [good, bad, state, ...rest] = quoted(note).map(word);
    const ending = rest.length === 1 ? "" : rest[0]!;
    for (const w of [good, bad])
      expect(bruteAccepts({ ...machine!, accept: [state!] }, w!)).toBe(true);
    expect(bruteAccepts({ ...machine!, start: [state!] }, ending)).toBe(true);
    expect([wanted(good + ending), wanted(bad + ending)]).toEqual([true, false]);
  },
};
