// Whether an NFA is the one that a construction gives, and where it departs from it.
import type { Budget } from "../../../../automata/budget";
import { isomorphic } from "../../../../automata/isomorphism";
import type { Machine } from "../../../../automata/machine";
import type { Notation } from "../../../../automata/notation";
import { printRegex } from "../../../../automata/regex/print";
import { childrenOf, type Regex } from "../../../../automata/regex/syntax";
import { counted, quote } from "../../../../text/wording";
import type { Context } from "../../../contract";
import type { Note } from "../../../feedback";
import { within } from "../../../within";
import type { ConstructView } from "../shapes";
import {
  basic,
  construct,
  grouped,
  GROUPINGS,
  type Construction,
  type Part,
  type Style,
} from "./constructions";
import { findPart, graphOf, type Graph } from "./find-part";
import { CONSTRUCTION_NAMES, partInstruction, shownConstruction } from "./wording";

// This limit is part of the mark: a change to it needs a new GRADER_VERSION.
const SEARCH_STEPS = 2_000_000;

const STYLES: readonly Style[] = [
  { construction: "thompson" },
  { construction: "thompson", merges: true },
  { construction: "sipser" },
  { construction: "linz" },
];

interface Model {
  readonly construction: Construction;
  readonly parts: readonly Part[];
}

export interface Departure {
  /** Of the expression's parts, those that the answer has as the construction builds them. */
  readonly share: number;
  readonly notes: readonly Note[];
}

/** Every way in which the books allow the constructions to be carried out. */
function modelsOf(given: Regex, alphabet: readonly string[], budget: Budget): Model[] {
  const regex = basic(given, budget);
  const trees = [false, true].flatMap((flat) =>
    GROUPINGS.map((how) => grouped(regex, how, flat, budget)),
  );
  const distinct = [...new Map(trees.map((tree) => [JSON.stringify(tree), tree])).values()];
  return STYLES.flatMap((style) =>
    distinct.map((tree) => ({
      construction: style.construction,
      parts: construct(tree, style, alphabet, budget),
    })),
  );
}

/** Gives `undefined` if the machine follows the construction. */
export function departureOf(
  machine: Machine,
  given: Regex,
  rules: ConstructView["rules"],
  context: Context,
): Departure | undefined {
  const { budget, notation } = context;
  const isAllowed = ({ construction }: Model): boolean =>
    rules.construction === "any" || rules.construction === construction;
  const models = modelsOf(given, machine.alphabet, budget);
  const followed = models.filter(({ parts }) => isomorphic(machine, parts.at(-1)!.machine, budget));
  if (followed.some(isAllowed)) return undefined;

  const own = graphOf(machine);
  const found = models.filter(isAllowed).map((model) => {
    const places = within(context, SEARCH_STEPS, (steps) => placesOf(model, own, steps));
    return { model, places, share: (places?.filter(Boolean).length ?? 0) / model.parts.length };
  });
  // The share is the same for every book. Among equals, the feedback follows the course's.
  const share = Math.max(...found.map((each) => each.share));
  const shown = shownConstruction(rules, notation);
  const best = found.filter((each) => each.share === share);
  const { model, places } = best.find((each) => each.model.construction === shown) ?? best[0]!;
  const other = followed[0] && {
    code: "other-construction",
    message: `Your NFA follows ${CONSTRUCTION_NAMES[followed[0].construction]}, but this problem asks for ${CONSTRUCTION_NAMES[shown]}.`,
  };
  const notes = [other, places && partNote(model, places, machine, notation)];
  return { share, notes: notes.filter((note) => !!note) };
}

function placesOf({ parts }: Model, own: Graph, budget: Budget): (string[] | undefined)[] {
  const whole = graphOf(parts.at(-1)!.machine);
  return parts.map(({ machine }) => findPart(graphOf(machine), whole, own, budget));
}

/** The innermost part that is not there. */
function partNote(
  { construction, parts }: Model,
  places: readonly (string[] | undefined)[],
  machine: Machine,
  notation: Notation,
): Note {
  const name = CONSTRUCTION_NAMES[construction];
  const first = places.indexOf(undefined);
  if (first >= 0) {
    const { node } = parts[first]!;
    const inner = childrenOf(node).map((child) =>
      parts.findLastIndex((part, i) => i < first && part.node === child),
    );
    return {
      code: "part-not-built",
      message: `No piece of your NFA is ${quote(printRegex(node, notation))} as ${name} builds and connects it. ${partInstruction(node, construction, notation)}`,
      states: [...new Set(inner.flatMap((i) => places[i] ?? []))],
    };
  }
  const spare = machine.states.filter((state) => !places.at(-1)!.includes(state));
  if (spare.length > 0) {
    const message = `Your NFA has all that ${name} builds, and ${counted(spare.length, "state")} more.`;
    return { code: "spare-states", message, states: spare };
  }
  const { accept } = parts.at(-1)!.machine;
  const message = `Your states and moves are those of ${name}, but the start or the accepting states are not. It ends with one start state and ${counted(accept.length, "accepting state")}.`;
  return {
    code: "construction-marks",
    message,
    states: [...new Set([...machine.start, ...machine.accept])],
  };
}
