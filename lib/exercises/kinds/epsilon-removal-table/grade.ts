import { epsilonRemovalTable } from "../../../automata/epsilon-removal";
import type { Context, Mark } from "../../contract";
import { isBlank, setIn } from "../../worksheet/cells";
import { closureVerdict, ownClosure } from "../../worksheet/closures";
import { columnsOf } from "../../worksheet/columns";
import { givenOf } from "../../worksheet/given";
import { CELL_SCORING, markOf, type Fault } from "../../worksheet/marking";
import { movesOf, type Moves } from "../../worksheet/moves";
import { diagnoseStep } from "../../worksheet/set-diagnosis";
import { sameSet, type StateSet } from "../../worksheet/set-text";
import { flagVerdict, setVerdict } from "../../worksheet/set-verdicts";
import { quote } from "../../../text/wording";
import { removalCells, type RemovalAnswer } from "./form";
import { acceptingRule, type RemovalSpec } from "./spec";

export function gradeRemoval(spec: RemovalSpec, { rows }: RemovalAnswer, context: Context): Mark {
  const { budget, notation } = context;
  const machine = givenOf(spec);
  const { states } = machine;
  const moves = movesOf(machine, context);
  const columns = columnsOf(machine);
  const table = epsilonRemovalTable(machine, { convention: spec.convention, budget });
  const own = new Map<string, StateSet>();
  for (const [q, state] of states.entries()) {
    const closure = setIn(rows[q]?.closure, states);
    if (closure) own.set(state, closure);
  }

  const verdicts = table.flatMap(({ state, closure, on, accepting }, q) => {
    const namedCells = removalCells(q, state, columns);
    const row = rows[q];
    const from = own.get(state) ?? closure;
    const cells = columns.map(({ symbol }, a) => {
      const { moved, closed } = on.find((cell) => cell.symbol === symbol)!;
      // A student may use their own closures before the move, after it, or both.
      const following = (): StateSet[] => [
        ownClosure(moves, own, moves.move(from, symbol)),
        ownClosure(moves, own, moved),
        moves.step(from, symbol),
      ];
      return setVerdict(
        namedCells.on[a]!,
        {
          sort: "move",
          column: a,
          written: setIn(row?.on[a], states),
          truth: closed,
          following,
          copies: [moves.move([state], symbol)],
          diagnose: (set) => diagnoseCell(moves, state, symbol, set),
        },
        notation,
      );
    });

    const was = machine.accept.includes(state);
    const mayChange = spec.convention === "closure" || machine.start.includes(state);
    const begun = row && (row.accepting || ![row.closure, ...row.on].every(isBlank));
    const flag = flagVerdict(namedCells.accepting, {
      sort: "accepting",
      ticked: begun ? row.accepting : undefined,
      truth: accepting,
      following: was || (mayChange && moves.accepts(from)),
      copy: was,
      diagnose: () =>
        !accepting && moves.accepts(closure)
          ? {
              code: "other-convention",
              message: `Some books let every state accept whose closure does, but this problem has another rule. ${acceptingRule(spec)}`,
            }
          : { code: "acceptance-rule", message: acceptingRule(spec) },
      repair: `${quote(state)} should ${accepting ? "" : "not "}be marked as accepting.`,
    });
    return [
      closureVerdict(namedCells.closure, moves, own, [state], own.get(state)),
      ...cells,
      flag,
    ];
  });
  // Closures are worked out first, so a slip there is the first to be reported.
  const closuresFirst = verdicts.toSorted(
    (a, b) => Number(b.sort === "closure") - Number(a.sort === "closure"),
  );
  return markOf(closuresFirst, CELL_SCORING);
}

function diagnoseCell(
  moves: Moves,
  state: string,
  symbol: string,
  written: StateSet,
): Fault["diagnosis"] {
  const closure = moves.close([state]);
  const skipped = [moves.step([state], symbol), moves.move([state], symbol)];
  const matters = !sameSet(moves.move(closure, symbol), skipped[1]);
  if (!matters || !skipped.some((set) => sameSet(written, set))) {
    return diagnoseStep(moves, closure, symbol, written, `the closure of ${quote(state)}`);
  }
  const message = `This is what comes of moving from ${quote(state)} alone. Take its ${moves.notation.emptyWord}-closure first, and move on ${quote(symbol)} from every member.`;
  return { code: "no-closure-before", message };
}
