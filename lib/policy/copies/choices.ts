// The answers themselves, apart from names and layout, and the small choices made in writing them.
import type { Trait } from "../../exercises/contract";
import { Tally, type Choice } from "./tally";
import {
  addTo,
  difference,
  isWrong,
  remembering,
  type ClassWork,
  type Clue,
  type Evidence,
  type Reading,
} from "./work";

const BITS = { firstWrong: 7, laterWrong: 4.5, run: 1.5, left: 3, history: 1.3 };
/** What speaks against a copy: nothing in common, attempts of their own, and different endings. */
const COST = { apart: 4, ownWork: 2, ending: 2, partOfRun: 1 };
/** How often a copy keeps these as they were. */
const KEPT = { typing: 0.85, order: 0.5 };

type Work = readonly Reading[];
type Both = readonly [Reading, Reading];
type Chosen = Choice & Pick<Clue, "sort" | "shown">;

const isStyle = (trait: Trait): trait is Trait & { sort: keyof typeof KEPT } => trait.sort in KEPT;

function asWrong({ form, bits }: Reading, most: number): Chosen {
  return { sort: "wrong", slot: "wrong", value: form, bits: Math.min(bits, most) };
}

/** Nothing for an answer that the problem dictates. */
function wholeOf(attempt: Reading): Chosen | undefined {
  if (isWrong(attempt)) return asWrong(attempt, BITS.firstWrong);
  return attempt.traits.find(({ sort }) => sort === "build" || sort === "needless");
}

/** The latest attempts of each form that both have, latest first. */
function sharedForms(one: Work, other: Work): Both[] {
  return one.toReversed().flatMap((mine) => {
    const hasIt = ({ form }: Reading): boolean => form === mine.form;
    const theirs = other.findLast(hasIt);
    return theirs && one.findLast(hasIt) === mine ? [[mine, theirs] as const] : [];
  });
}

function stepsIn(work: Work): Set<string> {
  const forms = work.filter(isWrong).map(({ form }) => form);
  return new Set(
    forms.flatMap((form, at) => (at > 0 && forms[at - 1] !== form ? forms[at - 1] + form : [])),
  );
}

function historyClues(one: Work, other: Work, shared: number): Clue[] {
  const own = [one, other].map((work) => new Set(work.map(({ form }) => form)).size - shared);
  const theirSteps = shared > 1 ? stepsIn(other) : undefined;
  const steps = theirSteps ? [...stepsIn(one)].filter((step) => theirSteps.has(step)) : [];
  return [
    ...steps.map((value): Clue => ({ sort: "run", value, bits: BITS.run })),
    ...(Math.min(...own) > 0 ? [difference("run", COST.ownWork)] : []),
    ...(Math.max(...own) === 0
      ? [{ sort: "history", value: "same", bits: BITS.history } as const]
      : []),
    ...(Math.max(...own) > 0 && shared > 1 ? [difference("run", COST.partOfRun)] : []),
    ...(one.at(-1)!.form === other.at(-1)!.form ? [] : [difference("run", COST.ending)]),
  ];
}

/**
 * One shared answer is weighed among all who were set its variant. Everything else is weighed among
 * those who gave that answer, since two who build alike also type alike and go wrong alike.
 */
export function choiceEvidence(works: ClassWork): Evidence {
  const [byVariant, byForm] = [new Map<string, Work[]>(), new Map<string, Work[]>()];
  for (const work of works) {
    for (const variant of new Set(work.map((each) => each.variant)))
      addTo(byVariant, variant, work);
    for (const form of new Set(work.map((each) => each.form))) addTo(byForm, form, work);
  }
  const amongVariant = remembering(
    (variant: string) =>
      new Tally(byVariant.get(variant)!.map((work) => work.flatMap((each) => wholeOf(each) ?? []))),
  );
  const amongForm = remembering((form: string) => {
    const choicesIn = (work: Work): Choice[] =>
      work.flatMap((each): Choice[] =>
        each.form === form ? each.traits.filter(isStyle) : [asWrong(each, 0)],
      );
    return new Tally(byForm.get(form)!.map(choicesIn));
  });
  const answered = works.flatMap((work) => work.at(-1) ?? []);
  const leftWrong = Math.log2(answered.length / Math.max(1, answered.filter(isWrong).length));

  function clue({ sort, value, shown }: Chosen, bits: number, [mine, theirs]: Both): Clue {
    // Staff are told how many have it in the whole class, whatever it was weighed among.
    const others = sort in KEPT ? undefined : byForm.get(mine.form)!.length - 2;
    return { sort, value, shown, bits, others, attempts: [mine.id, theirs.id] };
  }

  function wholeClues(both: Both): Clue[] {
    const isSameVariant = both[0].variant === both[1].variant;
    // For different problems, nothing but copying or laziness leads to the same answer.
    const isFar = !isSameVariant && !both[0].hasCloseVariants && both.every(isWrong);
    const clues = both.map((attempt) => {
      const whole = isFar ? asWrong(attempt, Infinity) : wholeOf(attempt);
      if (!whole) return undefined;
      const tally = isFar
        ? new Tally(byForm.get(attempt.form)!.map(() => [whole]))
        : amongVariant(attempt.variant);
      return clue(whole, tally.rarity(whole, isSameVariant || isFar ? 2 : 1), both);
    });
    const [mine, theirs] = clues;
    return mine && theirs ? [mine.bits <= theirs.bits ? mine : theirs] : [];
  }

  function styleClues(both: Both): Clue[] {
    return both[0].traits.filter(isStyle).flatMap((trait) => {
      const theirs = both[1].traits.find(({ slot }) => slot === trait.slot);
      const kept = KEPT[trait.sort];
      if (!theirs) return [];
      if (theirs.value !== trait.value) return difference(trait.sort, -Math.log2(1 - kept));
      const bits = amongForm(both[0].form).rarity(trait, 2);
      return clue(trait, Math.log2(kept * 2 ** bits + 1 - kept), both);
    });
  }

  return {
    keysOf: (author) => works[author]!.map(({ form }) => form),
    between(first, second) {
      const [one, other] = [works[first]!, works[second]!];
      const shared = sharedForms(one, other);
      if (shared.length === 0) return one.at(-1)!.words ? [] : [difference("build", COST.apart)];
      const main = shared.find((both) => !both.every(isWrong)) ?? shared[0]!;
      const wrongs = shared.filter((both) => both !== main && both.some(isWrong));
      const isLeft = main.every(isWrong) && main[0] === one.at(-1) && main[1] === other.at(-1);
      const left = Math.min(BITS.left, leftWrong);
      return [
        ...wholeClues(main),
        ...styleClues(main),
        ...wrongs.map((both) => {
          const wrong = asWrong(both[0], BITS.laterWrong);
          return clue(wrong, amongForm(main[0].form).rarity(wrong, 2), both);
        }),
        ...(isLeft ? [{ sort: "left", value: main[0].form, bits: left } as const] : []),
        ...historyClues(one, other, shared.length),
      ];
    },
  };
}
