import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Machine, Transition } from "@/lib/automata/machine";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import type { GradingTask } from "@/lib/exercises/grade";
import type { ConstructSpec } from "@/lib/exercises/kinds/construct/spec";
import { loadProblemFolder } from "@/lib/exercises/problem-file/folder";

interface Entry {
  readonly to: string;
  readonly is: string;
  readonly named?: string;
  readonly regex?: string;
  readonly machine?: string;
  /** The given machine with its moves turned round, and nothing else changed. */
  readonly reversed?: boolean;
}

function drawn(text: string, alphabet: readonly string[]): Machine {
  const [start = "", accept = "", moves = ""] = text.split("; ");
  const transitions = moves
    .split(" ")
    .map(([from, symbol, to]): Transition => [from!, symbol === "_" ? "" : symbol!, to!]);
  const states = [...new Set(transitions.flatMap(([from, , to]) => [from, to]))];
  return { alphabet, states, start: [...start], accept: [...accept], transitions };
}

function answerOf({ regex, machine }: Entry, { alphabet, given }: ConstructSpec): unknown {
  if (regex) return { regex };
  if (machine) return { machine: drawn(machine, alphabet) };
  const own = (given[0] as { machine: Machine }).machine;
  return { machine: { ...own, transitions: own.transitions.map(([p, a, q]) => [q, a, p]) } };
}

export async function wrongAnswers(
  file: string,
): Promise<(Entry & { sort: string; task: GradingTask })[]> {
  const library = await loadProblemFolder("problems");
  const entries = parse(readFileSync(file, "utf8")) as Entry[];
  return entries.map((entry) => {
    const { kind, spec } = library.find(({ slug }) => slug === entry.to)!;
    const answer = answerOf(entry, spec as ConstructSpec);
    const sort = (spec as ConstructSpec).answer;
    return { ...entry, sort, task: { kind, spec, answer, notation } };
  });
}
