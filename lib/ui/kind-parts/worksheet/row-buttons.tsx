import { Plus, Trash2 } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "../../primitives/button";
import { NarrowHead } from "./sheet-table";

interface RowButtons {
  /** The row that was just added, which takes the focus. */
  readonly added: number | undefined;
  readonly addButton: ReactNode;
  readonly removeHead: ReactNode;
  removeCell(row: number): ReactNode;
}

/** For a table whose rows the student adds and removes. Without `onChange` it has no buttons. */
export function useRowButtons<Row>(
  rows: readonly Row[],
  { noun, blank, most }: { noun: string; blank: Row; most: number },
  onChange: ((rows: Row[]) => void) | undefined,
): RowButtons {
  const [added, setAdded] = useState<number>();
  const adder = useRef<HTMLButtonElement>(null);
  if (!onChange) return { added, addButton: null, removeHead: null, removeCell: () => null };
  const full = rows.length >= most;
  const add = (): void => {
    if (full) return;
    setAdded(rows.length);
    onChange([...rows, blank]);
  };
  const remove = (row: number): void => {
    // The last row's button is about to go, and the focus must not go with it.
    if (row === rows.length - 1) adder.current?.focus();
    onChange(rows.toSpliced(row, 1));
  };
  return {
    added,
    addButton: (
      <div>
        <Button ref={adder} size="small" aria-disabled={full} onClick={add}>
          <Plus /> Add a {noun}
        </Button>
      </div>
    ),
    removeHead: (
      <NarrowHead>
        <span className="visually-hidden">Remove</span>
      </NarrowHead>
    ),
    removeCell: (row) => (
      <td>
        <Button
          variant="quiet"
          size="icon"
          aria-label={`Remove ${noun} ${row + 1}`}
          title={`Remove this ${noun}`}
          onClick={() => remove(row)}
        >
          <Trash2 />
        </Button>
      </td>
    ),
  };
}
