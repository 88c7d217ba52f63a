import { Budget } from "@/lib/automata/budget";
import type { Source } from "@/lib/exercises/language/source";
import { subjectOf, type Obstacle } from "@/lib/ui/machines/simulator/subject";
import { traceOf, type Trace } from "@/lib/ui/machines/simulator/trace";

export function unobstructed<Value extends object>(value: Value | Obstacle): Value {
  if ("obstacle" in value) throw new Error(value.obstacle);
  return value;
}

export function traced(source: Source, word: string): Trace {
  return traceOf(unobstructed(subjectOf(source, "textbook")), word, new Budget());
}
