import { expect, it } from "vitest";
import { BOOKS } from "@/lib/automata/notation";
import { readGrammar } from "@/lib/context-free/text/read";
import type { Language } from "@/lib/languages/contract";
import { compareLanguages } from "@/lib/languages/registry";
import { FIRST_WORK, TYPED_EXAMPLES } from "@/lib/ui/screens/playground/examples";
import { playContextFree } from "@/lib/ui/screens/playground/methods/context-free";
import { contextFreeOffers } from "@/lib/ui/screens/playground/methods/context-free-offers";
import { readWork, writeWork } from "@/lib/ui/screens/playground/saved-work";
import { BLANK_SLOT, withSource, type Slot } from "@/lib/ui/screens/playground/work";

function languageOf({ sort, typed, drawing }: Slot): Language {
  if (sort !== "grammar") return sort === "pda" ? typed!.pda!.machine : drawing.machine;
  const reading = readGrammar(typed!.grammar!.text);
  if (!reading.ok) throw new Error(reading.defects[0]!.message);
  return reading.grammar;
}

const linear = withSource(BLANK_SLOT, {
  sort: "grammar",
  typed: { grammar: { text: "S -> aS | T\nT -> bT | ε\nU -> aU" } },
});
const slots = [FIRST_WORK.A, linear, ...TYPED_EXAMPLES.map(({ slot }) => slot)];

it.each(BOOKS)("every method keeps the language, in a result that a link can hold (%s)", (book) => {
  const notation = { ...FIRST_WORK.notation, book };
  const refused = slots.flatMap((A) =>
    contextFreeOffers(A.sort, notation).flatMap(({ id }) => {
      const played = playContextFree(id, { ...FIRST_WORK, notation, A }, "A", "");
      if ("obstacle" in played) return [id];
      expect(played.steps).not.toHaveLength(0);
      if (!played.result) return [];
      const { B } = readWork(writeWork({ notation, A, B: withSource(A, played.result) }, "shown"))!;
      expect(compareLanguages(languageOf(A), languageOf(B), { upTo: 6 }).equal).toBe(true);
      return [];
    }),
  );
  expect(refused).toEqual(["to-machine", "to-machine"]);
});
