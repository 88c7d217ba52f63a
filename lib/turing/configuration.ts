import { BLANK, type TuringMachine, type TuringMove } from "./machine";

/** Of a machine with one tape. The head is on the first symbol of `right`. */
export interface Configuration {
  readonly left: readonly string[];
  readonly state: string;
  readonly right: readonly string[];
}

/** Without the blanks that say nothing. Those after a left edge do: they tell where the head is. */
export function trimmed(
  machine: TuringMachine,
  { left, state, right }: Configuration,
): Configuration {
  const first = machine.leftEdge === "none" ? left.findIndex((symbol) => symbol !== BLANK) : 0;
  return {
    left: first < 0 ? [] : left.slice(first),
    state,
    right: right.slice(0, right.findLastIndex((symbol) => symbol !== BLANK) + 1),
  };
}

export function configurationKey({ left, state, right }: Configuration): string {
  return JSON.stringify([left, state, right]);
}

export function moveAt(
  machine: TuringMachine,
  { state, right }: Configuration,
): TuringMove | undefined {
  if (machine.accept.includes(state) || machine.reject.includes(state)) return undefined;
  const symbol = right[0] ?? BLANK;
  return machine.transitions.find(({ from, read }) => from === state && read[0] === symbol);
}

/** After this move. There is none if the head falls off the tape. */
export function applied(
  machine: TuringMachine,
  { left, right }: Configuration,
  { write, move: [way], to: state }: TuringMove,
): Configuration | undefined {
  const written = [write[0]!, ...right.slice(1)];
  const atEdge = way === "L" && left.length === 0 && machine.leftEdge !== "none";
  if (atEdge && machine.leftEdge === "reject") return undefined;
  if (atEdge || way === "S") return trimmed(machine, { left, state, right: written });
  return trimmed(
    machine,
    way === "R"
      ? { left: [...left, written[0]!], state, right: written.slice(1) }
      : { left: left.slice(0, -1), state, right: [left.at(-1) ?? BLANK, ...written] },
  );
}

export function following(machine: TuringMachine, now: Configuration): Configuration | undefined {
  const move = moveAt(machine, now);
  return move && applied(machine, now, move);
}

/** The start, and the configurations after up to this many steps. */
export function configurationsOf(
  machine: TuringMachine,
  word: string,
  steps: number,
): Configuration[] {
  const run: Configuration[] = [{ left: [], state: machine.start[0]!, right: [...word] }];
  for (let next; run.length <= steps && (next = following(machine, run.at(-1)!));) run.push(next);
  return run;
}
