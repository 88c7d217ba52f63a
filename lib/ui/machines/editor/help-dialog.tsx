import type { ReactNode } from "react";
import { DataTable } from "../../primitives/data-table";
import { Dialog } from "../../primitives/dialog";
import { HelpLink } from "../../primitives/help-link";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import type { EditorSort } from "./editor-sort";

const WAYS = [
  ["Add a state", "Double-click a free spot", "`N`"],
  ["Select", "Click it", "`←` `→` states, `↑` `↓` a state’s transitions"],
  ["Open a menu", "Right-click, or touch and hold", "`Shift+F10`"],
  [
    "Add a transition",
    "Drag from a state’s rim or arrow, or click the arrow and then the target",
    "`T`, `←` `→`, `Enter`",
  ],
  ["Add a loop", "Drag back to the same state, or Loop", "`L`"],
  ["Start, accepting", "Select, then Start or Accepting", "`S`, `A`"],
  ["Rename, change symbols", "Double-click it", "`Enter`"],
  ["Move, bend", "Drag it, or Move and Bend", "`Shift` + arrows"],
  ["Redirect", "Select the arrow, then drag its head", "`R`"],
  [
    "Select several",
    "Shift-click or Shift-drag, or More tools",
    "`Ctrl` + arrows and `Space`, `Ctrl+A`",
  ],
  ["Copy, paste, duplicate", "More tools, Duplicate", "`Ctrl+C`, `Ctrl+V`, `Ctrl+D`"],
  ["Delete", "Select, then Delete", "`Delete`"],
  ["Pan, zoom, fit", "Drag the background; pinch, or Ctrl and the wheel", "`+`, `-`, `F`"],
  ["Undo, redo, cancel", "The arrows at the top", "`Ctrl+Z`, `Ctrl+Y`, `Esc`"],
] as const;

export function HelpDialog({
  sort,
  onClose,
}: {
  sort: EditorSort;
  onClose: () => void;
}): ReactNode {
  const marks = sort.marks
    .filter(({ sign }) => sign)
    .map(({ name, key }) => [name, `Select, then ${name}`, `\`${key}\``] as const);
  return (
    <Dialog title="How to draw" onClose={onClose}>
      <p>
        <Sentence text={sort.label.help} />
      </p>
      <DataTable label="Ways to edit the diagram">
        <thead>
          <tr>
            <th scope="col">To</th>
            <th scope="col">Mouse or touch</th>
            <th scope="col">Keyboard</th>
          </tr>
        </thead>
        <tbody>
          {[...WAYS, ...marks].map(([goal, pointer, keys]) => (
            <tr key={goal}>
              <th scope="row">{goal}</th>
              <td>{pointer}</td>
              <td>
                <Sentence text={keys} />
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      <Hint>
        On a Mac, use ⌘ for Ctrl. You can also drop or paste a JFLAP file, a table or JSON.{" "}
        <HelpLink topic="students/editor">Guide to the editor</HelpLink>
      </Hint>
    </Dialog>
  );
}
