import type { Dialect, Notation } from "../../../automata/notation";
import { symbolsIn, type Source } from "../../../exercises/language/source";
import { useForm } from "./form-context";

interface Languages {
  readonly alphabet?: readonly string[];
  readonly dialect?: Dialect;
  readonly given?: Source | readonly Source[];
  readonly key?: Source;
  readonly secondKey?: Source;
}

interface Setting {
  /** The course's signs, with the problem's own dialect. */
  readonly notation: Notation;
  /** Only if the author has stated it. */
  readonly stated?: readonly string[];
  /** As the checks will take it. */
  readonly alphabet: readonly string[];
}

export function useSetting(): Setting {
  const { work, notation } = useForm();
  const { alphabet, dialect = "textbook", given, key, secondKey }: Languages = work.problem.spec;
  const sources = [given, key, secondKey]
    .flat()
    .filter((source): source is Source => !!source && ("machine" in source || "regex" in source));
  return {
    notation: { ...notation, dialect },
    stated: alphabet,
    alphabet: alphabet ?? symbolsIn(sources, dialect),
  };
}
