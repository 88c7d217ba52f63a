// The parts of a comparison that run in a thread.
import { LRUCache } from "lru-cache";
import { digest } from "../../../exercises/accidents/digest";
import { machineAccidents, MOST_DRAWN } from "../../../exercises/accidents/machine";
import { wordsInName } from "../../../exercises/accidents/names";
import { isOnGrid, offsetBetween } from "../../../exercises/accidents/positions";
import { phrasesIn, wordsIn } from "../../../exercises/accidents/prose";
import { LimitError } from "../../../automata/budget";
import { DEFAULT_NOTATION, type Notation } from "../../../automata/notation";
import { autoLayout } from "../../../drawing/auto-layout";
import { dataKey, type Drawing, type Sort } from "../../../drawing/sort";
import { siteContext, type GradingTask } from "../../../exercises/grade";
import { mapMachines } from "../../../exercises/language/machines-in";
import { kindNamed } from "../../../exercises/registry";
import { findMatches } from "../../../policy/copies/find-matches";
import {
  stockKey,
  type Author,
  type Clue,
  type Match,
  type Reading,
} from "../../../policy/copies/work";

export interface Answered extends GradingTask, Pick<Reading, "id" | "score"> {
  readonly statement: string;
  /** Of its variant, if it has one. */
  readonly parameters?: object;
}

function readOne({ id, score, kind: name, spec, answer, notation, parameters }: Answered): Reading {
  const { accidents, grouping, inspection, view } = kindNamed(name);
  const { form, traits, ...rest } = accidents(spec, answer);
  // Whoever follows the method gets the same machine, needless states and all.
  const isMechanical = inspection.isConvertible(spec);
  const language = parameters && grouping !== "identical" && grouping.keyOf(spec, answer, notation);
  return {
    ...{ id, score, form, ...rest },
    variant: parameters ? digest(dataKey([parameters, view(spec, DEFAULT_NOTATION)])) : "",
    hasCloseVariants: Object.keys(parameters ?? {}).length > 0,
    meaning: language ? digest(language) : form,
    traits: traits.filter(({ sort }) => !isMechanical || (sort !== "build" && sort !== "needless")),
  };
}

/** As JSON, which the thread that answers requests can pass on without looking into it. */
export function readForCopies(answers: readonly Answered[]): string[] {
  return answers.map((answer) => JSON.stringify(readOne(answer)));
}

export function matchReadings(authors: readonly Author<string>[]): Match[] {
  return findMatches(
    authors.map(({ circles, answers }) => ({
      circles,
      answers: answers.map((attempts) => attempts.map((json) => JSON.parse(json) as Reading)),
    })),
  );
}

const known = new LRUCache<string, string[]>({ max: 1000 });

async function remembered(input: unknown, find: () => Promise<string[]>): Promise<string[]> {
  const key = digest(dataKey(input));
  const keys = known.get(key) ?? (await find());
  known.set(key, keys);
  return keys;
}

function offsetsIn({ layout }: Drawing): string[] {
  const states = layout?.states ?? [];
  return states.flatMap((from) =>
    states.map((to) => stockKey({ sort: "position", value: offsetBetween(from, to) })),
  );
}

function drawingsIn(
  ...[schema, value]: [Parameters<typeof mapMachines>[0], unknown]
): [Drawing, Sort][] {
  const found: [Drawing, Sort][] = [];
  mapMachines(schema, value, (machine, sort) => found.push([machine, sort]));
  return found.filter(([{ states }]) => states.length <= MOST_DRAWN.states);
}

function automaticOffsets(drawn: Drawing, sort: Sort, notation: Notation): Promise<string[]> {
  const machine = { ...drawn, layout: undefined };
  return remembered([machine, notation], async () =>
    offsetsIn(await autoLayout(machine, notation, sort)),
  );
}

function solutionTo({ kind, spec, notation }: Answered): unknown {
  try {
    const { answer, noAnswer } = kindNamed(kind).solve(spec, siteContext(notation));
    return noAnswer ? undefined : answer;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** What the statement, the given machines and the solution put before every student. */
async function problemStock(task: Answered): Promise<string[]> {
  const { spec, notation, statement } = task;
  const kind = kindNamed(task.kind);
  const solution = solutionTo(task);
  const drawings = [
    ...drawingsIn(kind.viewSchema, kind.view(spec, notation)),
    ...drawingsIn(kind.answerSchema, solution),
  ];
  const names = [statement, ...drawings.flatMap(([{ states }]) => states)].flatMap(wordsInName);
  const model = solution === undefined ? undefined : kind.accidents(spec, solution);
  const phrases = [wordsIn(statement), model?.words ?? []].flatMap(phrasesIn);
  const traits: Pick<Clue, "sort" | "value">[] = [
    ...names.map((value) => ({ sort: "name" as const, value })),
    ...phrases.map((value) => ({ sort: "passage" as const, value })),
    ...(model?.traits ?? []),
  ];
  const keys = traits.map(stockKey);
  for (const [machine, sort] of drawings) {
    // A given machine may be handed in as it is, or with its states in their order.
    const { form: value, traits: given } = machineAccidents(machine, sort);
    keys.push(
      ...[...given, { sort: "wrong", value } as const, { sort: "left", value } as const].map(
        stockKey,
      ),
      ...offsetsIn(machine),
      ...(await automaticOffsets(machine, sort, notation)),
    );
  }
  return keys;
}

/** For each answer, the traits that the site could have given it, which are no evidence. */
export async function stockFor(tasks: readonly Answered[]): Promise<string[][]> {
  const stocks: string[][] = [];
  for (const task of tasks) {
    const { kind, spec, statement, notation, answer } = task;
    const keys = [
      ...(await remembered([kind, spec, statement, notation], () => problemStock(task))),
    ];
    for (const [machine, sort] of drawingsIn(kindNamed(kind).answerSchema, answer))
      if (!isOnGrid(machine.layout?.states ?? []))
        keys.push(...(await automaticOffsets(machine, sort, notation)));
    stocks.push(keys);
  }
  return stocks;
}
