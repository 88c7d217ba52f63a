import { Plus } from "lucide-react";
import {
  useImperativeHandle,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from "react";
import { flushSync } from "react-dom";
import type { Machine } from "../../../../automata/machine";
import { columnsOf, movesOf } from "../../../../drawing/edges";
import { showSymbol } from "../../../../drawing/labels";
import { addState, nextStateName } from "../../../../drawing/state-edits";
import { Button } from "../../../primitives/button";
import { Hint, Row } from "../../../primitives/stack";
import { BesideDiagram } from "../beside-diagram";
import { DEAD_STATE } from "../dead-state";
import type { ViewHandle } from "../editor-sort";
import { TypingError } from "../live-input";
import { SET_SIGNS, SignKeys } from "../../../primitives/sign-keys";
import { applyTool, useEditor } from "../use-editor";
import { TableRow } from "./table-row";
import styles from "./table-view.module.css";

const CELLS_PER_PAGE = 600;

export function TableView({ ref }: { ref: Ref<ViewHandle> }): ReactNode {
  const editor = useEditor<Machine>();
  const { machine, settled, notation, deterministic } = editor;
  const table = useRef<HTMLTableElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const lastField = useRef<HTMLInputElement>(null);
  const [wantedPage, setPage] = useState(0);

  // A column must not vanish under the caret when its last cell is emptied.
  const symbols = [...new Set([settled, machine].flatMap((one) => columnsOf(one, !deterministic)))];
  const moves = movesOf(machine);
  const perPage = Math.max(10, Math.floor(CELLS_PER_PAGE / (symbols.length + 1)));
  const lastPage = Math.max(0, Math.ceil(machine.states.length / perPage) - 1);
  const page = Math.min(wantedPage, lastPage);
  const first = page * perPage;
  const rows = machine.states.slice(first, first + perPage);

  const focus = (row: number, column: number | string): void => {
    flushSync(() => setPage(Math.floor(row / perPage)));
    const selector = `[data-row="${row}"] [data-column="${column}"]`;
    const field = table.current?.querySelector<HTMLInputElement>(selector);
    field?.focus();
    field?.select();
  };

  useImperativeHandle(ref, () => ({
    show({ state = "", symbol }) {
      const [row, column] = [
        machine.states.indexOf(state),
        symbols.findIndex((on) => on === symbol),
      ];
      if (row >= 0) focus(row, column >= 0 ? column : "name");
    },
  }));

  const add = (): void => {
    const name = nextStateName(machine);
    editor.commit((now) => addState(now, name), `Added ${name}.`);
    focus(machine.states.length, "name");
  };

  const walk = (event: KeyboardEvent): void => {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    const field = event.target as HTMLElement;
    const row = Number(field.closest("tr")?.dataset.row) + (step ?? 0);
    if (!step || !field.dataset.column || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (!editor.typing?.error && machine.states[row] !== undefined)
      focus(row, field.dataset.column);
  };

  return (
    <BesideDiagram>
      <div className={styles.scroller}>
        <table
          ref={table}
          className={styles.table}
          aria-label="Transitions"
          onKeyDown={walk}
          onFocus={({ target }) => {
            if (target instanceof HTMLInputElement && target.dataset.column)
              lastField.current = target;
          }}
        >
          <thead>
            <tr>
              <th scope="col" data-sign="→">
                <span>Start</span>
              </th>
              <th scope="col" data-sign="*">
                <span>Accept</span>
              </th>
              <th scope="col" className={styles.name}>
                State
              </th>
              {symbols.map((symbol) => (
                <th key={symbol} scope="col" className={styles.symbol}>
                  {showSymbol(symbol, notation)}
                </th>
              ))}
              <th scope="col">
                <span className="visually-hidden">Delete</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((state, offset) => (
              <TableRow
                key={first + offset}
                index={first + offset}
                onDeleted={() => addButton.current?.focus()}
                {...{ state, symbols, moves }}
              />
            ))}
          </tbody>
        </table>
      </div>
      <TypingError prefix="table" />
      {lastPage > 0 && (
        <Row>
          <Button size="small" disabled={page === 0} onClick={() => setPage(page - 1)}>
            Earlier rows
          </Button>
          <Button size="small" disabled={page === lastPage} onClick={() => setPage(page + 1)}>
            Later rows
          </Button>
          <Hint>
            {first + 1}–{first + rows.length} of {machine.states.length}
          </Hint>
        </Row>
      )}
      <Row>
        <Button ref={addButton} size="small" onClick={add}>
          <Plus /> Add state
        </Button>
        {rows.length > 0 && (
          <>
            <Button size="small" onClick={() => applyTool(editor, DEAD_STATE, machine)}>
              {DEAD_STATE.icon} {DEAD_STATE.label}
            </Button>
            <SignKeys
              signs={SET_SIGNS[notation.setBrackets]}
              target={() =>
                lastField.current?.isConnected
                  ? lastField.current
                  : table.current?.querySelector<HTMLInputElement>("[data-column]")
              }
            />
          </>
        )}
      </Row>
      <Hint>
        {deterministic
          ? "In each cell, name the state that the move leads to."
          : "In each cell, name the states that the move can lead to, with commas between them."}{" "}
        A new name adds its own row. Tick the start (→) and the accepting states (*).
      </Hint>
    </BesideDiagram>
  );
}
