import { CircleAlert, Play, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Machine } from "../../../../automata/machine";
import { cellText } from "../../../../drawing/cells";
import { showSymbol } from "../../../../drawing/labels";
import { removeStates, setRole } from "../../../../drawing/state-edits";
import { Button } from "../../../primitives/button";
import { classNames } from "../../../primitives/class-names";
import { cellField, nameField } from "../fields";
import { LiveInput } from "../live-input";
import { useEditor } from "../use-editor";
import styles from "./table-view.module.css";

interface TableRowProps {
  index: number;
  state: string;
  symbols: readonly string[];
  moves: (state: string, symbol: string) => readonly string[];
  onDeleted: () => void;
}

const ROLES = [
  { role: "start", words: "a start state" },
  { role: "accept", words: "accepting" },
] as const;

export function TableRow({ index, state, symbols, moves, onDeleted }: TableRowProps): ReactNode {
  const { machine, marker, notation, deterministic, commit, sort } = useEditor<Machine>();
  const mark = marker.state(state);
  return (
    <tr data-row={index}>
      {ROLES.map(({ role, words }) => (
        <td key={role} className={styles.narrow}>
          <label className={styles.role}>
            <input
              type="checkbox"
              aria-label={`${state} is ${words}`}
              checked={machine[role].includes(state)}
              onChange={({ target: { checked } }) =>
                commit((now) => setRole(now, role, [state], checked), "")
              }
            />
          </label>
        </td>
      ))}
      <th scope="row" className={styles.name}>
        <div>
          <LiveInput
            field={`table name ${index}`}
            shown={state}
            read={nameField(index, sort)}
            aria-label={`Name of ${state}`}
            data-column="name"
            className={classNames(mark.active && styles.active)}
          />
          {mark.active && <Play role="img" aria-label="Active" className={styles.activeSign} />}
          {mark.fault && (
            <CircleAlert role="img" aria-label="At fault" className={styles.faultSign} />
          )}
        </div>
      </th>
      {symbols.map((symbol, column) => {
        const { active, fault } = marker.cell(state, symbol);
        return (
          <td key={symbol}>
            <LiveInput
              field={`table cell ${index} ${symbol}`}
              shown={cellText(moves(state, symbol))}
              read={cellField(state, symbol, deterministic)}
              aria-label={`${state} on ${showSymbol(symbol, notation)}`}
              aria-invalid={fault || undefined}
              data-column={column}
              className={classNames(active && styles.active)}
            />
          </td>
        );
      })}
      <td className={styles.narrow}>
        <Button
          variant="quiet"
          size="icon"
          aria-label={`Delete ${state}`}
          title="Delete this state"
          onClick={() => {
            commit((now) => removeStates(now, [state]), `Deleted ${state}.`);
            onDeleted();
          }}
        >
          <Trash2 />
        </Button>
      </td>
    </tr>
  );
}
