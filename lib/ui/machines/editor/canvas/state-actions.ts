import { copyStates, pasteStates } from "../../../../drawing/fragments";
import { stateSize } from "../../../../drawing/metrics";
import { clearMove, snap, spotInSight } from "../../../../drawing/pointing";
import type { Drawing, Role, StateMark } from "../../../../drawing/sort";
import {
  addState,
  moveStates,
  nextStateName,
  removeStates,
  setRole,
} from "../../../../drawing/state-edits";
import { removeEdges } from "../../../../drawing/transition-edits";
import { boxAround, enclose, grow, minus, type Point } from "../../../../drawing/vector";
import { visibleBox } from "../../../../drawing/viewport";
import { counted } from "../../../../text/wording";
import { adopt } from "../files/adopt";
import { namesOf, onlyEdge, onlyState, type Shapes } from "./selection";
import type { Board } from "./use-board";

export function describeSelection(selected: Shapes): string {
  const [state, edge] = [onlyState(selected), onlyEdge(selected)];
  if (state) return state.name;
  if (edge) return `the transition from ${edge.from} to ${edge.to}`;
  const { states, edges } = selected;
  return [
    states.length && counted(states.length, "state"),
    edges.length && counted(edges.length, "arrow"),
  ]
    .filter(Boolean)
    .join(" and ");
}

/** Where a new state goes: at or beside the point, if there is one, or else somewhere free. */
export function placeFor({ scene, viewport, snapping }: Board, name: string, point?: Point): Point {
  if (point) {
    const wanted = snapping ? snap(point, scene.states) : point;
    return clearMove([{ x: 0, y: 0, ...stateSize(name) }], wanted, scene.states);
  }
  const sight = visibleBox(viewport.view, viewport.size ?? { width: 0, height: 0 });
  return spotInSight(name, sight, scene.states);
}

export function newState(board: Board, point?: Point): void {
  const { machine } = board.editor;
  const name = nextStateName(machine);
  const at = placeFor(board, name, point);
  const role = machine.states.length === 0 ? ", the start state" : "";
  board.edit((now, sort) => addState(now, name, at, sort), `Added ${name}${role}.`);
  board.select([name]);
  if (!point) board.viewport.reveal(boxAround(at, 140, 120));
}

export function startRenaming(board: Board, name: string): void {
  board.setMode({ kind: "rename", index: board.editor.machine.states.indexOf(name) });
}

export function allHaveRole({ editor, selected }: Board, role: Role): boolean {
  return selected.states.every(({ name }) => editor.machine[role]?.includes(name));
}

export function toggleRole(board: Board, { role, name }: StateMark): void {
  const names = namesOf(board.selected);
  if (names.length === 0) return;
  const on = !allHaveRole(board, role);
  const said = `${names.join(", ")}: ${on ? "now" : "no longer"} ${name.toLowerCase()}.`;
  board.edit((now) => setRole(now, role, names, on), said);
}

/** `clear` says where the states go instead, if they would land on others. */
export function moveSelection(board: Board, wanted: Point, said: string, clear = clearMove): void {
  const names = namesOf(board.selected);
  const still = board.scene.states.filter(({ name }) => !names.includes(name));
  const by = clear(board.selected.states, wanted, still);
  board.edit(
    (now, sort) => moveStates(now, names, by, sort),
    `Moved ${describeSelection(board.selected)}${said}.`,
  );
}

export function placeSelection(board: Board, point: Point): void {
  const [first] = board.selected.states;
  const to = board.snapping ? snap(point, board.scene.states) : point;
  if (first) moveSelection(board, minus(to, first), "");
}

export function deleteSelection(board: Board): void {
  const { selected } = board;
  if (selected.states.length + selected.edges.length === 0) return;
  board.edit(
    (now, sort) => removeStates(removeEdges(now, selected.edges, sort), namesOf(selected), sort),
    `Deleted ${describeSelection(selected)}.`,
  );
  const source = onlyEdge(selected)?.from;
  board.select([], source);
  board.focus();
}

export function selectAll(board: Board): void {
  const { states } = board.scene;
  board.select(namesOf(board.scene), board.cursor);
  board.editor.say(`Selected ${counted(states.length, "state")}.`);
}

export function copyOfSelection({ editor, selected }: Board): Drawing | undefined {
  return selected.states.length > 0
    ? copyStates(editor.machine, namesOf(selected), editor.sort)
    : undefined;
}

export function paste(board: Board, fragment: Drawing | undefined): void {
  if (!fragment) return;
  const { machine, names } = pasteStates(board.editor.machine, fragment, board.editor.sort);
  const adopted = adopt(machine, board.editor);
  if ("error" in adopted) {
    return board.editor.notify({
      tone: "warning",
      title: "The drawing would be too large.",
      details: [adopted.error],
    });
  }
  board.edit(() => machine, `Pasted ${counted(names.length, "state")}.`);
  board.select(names);
  board.viewport.reveal(grow(enclose(machine.layout?.states.slice(-names.length) ?? []), 60));
}
