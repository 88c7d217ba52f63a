import type { Notation } from "../../automata/notation";
import { capitalised, type NamedCell } from "./cells";
import type { Fault, Verdict } from "./marking";
import { quoteSet, sameSet, setKey, type StateSet } from "./set-text";

interface SetCell {
  readonly sort: string;
  readonly column?: number;
  /** Undefined for a blank. */
  readonly written: StateSet | undefined;
  readonly truth: StateSet;
  /** What the student's own earlier entries lead to. */
  readonly following?: () => readonly StateSet[];
  /** What copying would give. */
  readonly copies: readonly (StateSet | undefined)[];
  readonly diagnose: (written: StateSet) => Fault["diagnosis"];
}

export function setVerdict(namedCell: NamedCell, cell: SetCell, notation: Notation): Verdict {
  const { sort, written, truth } = cell;
  const fault = (): Fault => ({
    diagnosis: written && cell.diagnose(written),
    repair: `${capitalised(namedCell.name)} should be ${quoteSet(truth, notation)}.`,
  });
  if (!written) return { ...namedCell, sort, mark: "wrong", blank: true, fault };
  const isWritten = (set: StateSet | undefined): boolean => sameSet(written, set);
  const mark = isWritten(truth)
    ? "right"
    : cell.following?.().some(isWritten)
      ? "follows"
      : "wrong";
  return {
    ...namedCell,
    sort,
    mark,
    column: cell.column,
    entry: setKey(written),
    copied: cell.copies.some(isWritten),
    fault,
  };
}

interface FlagCell {
  readonly sort: string;
  /** Undefined for a box left empty in a row that is empty too, which is no answer. */
  readonly ticked: boolean | undefined;
  readonly truth: boolean;
  readonly following?: boolean;
  readonly copy?: boolean;
  readonly diagnose: () => Fault["diagnosis"];
  readonly repair: string;
}

export function flagVerdict(namedCell: NamedCell, cell: FlagCell): Verdict {
  const { sort, ticked, truth, repair } = cell;
  if (ticked === undefined) {
    return { ...namedCell, sort, mark: "wrong", blank: true, fault: () => ({ repair }) };
  }
  return {
    ...namedCell,
    sort,
    mark: ticked === truth ? "right" : ticked === cell.following ? "follows" : "wrong",
    entry: String(ticked),
    copied: ticked === cell.copy,
    fault: () => ({ diagnosis: cell.diagnose(), repair }),
  };
}
