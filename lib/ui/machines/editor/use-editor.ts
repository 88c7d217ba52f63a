import { createContext, use, useMemo, useState } from "react";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import * as steps from "../../../drawing/history";
import type { Drawing, Sort } from "../../../drawing/sort";
import { withUsedSymbols } from "../../../drawing/transition-edits";
import { highlighterFor, type Highlight, type Highlighter } from "../diagram/highlight";
import type { EditorSort, Tool } from "./editor-sort";
import { useHistory } from "./use-history";
import { sameValue, type EditorValue } from "./value";

export interface MachineEditorProps<D extends Drawing, L = unknown> {
  sort: EditorSort<D, L>;
  value: EditorValue<D>;
  onChange: (value: EditorValue<D>) => void;
  notation: Notation;
  defects: readonly Defect[];
  highlight?: Highlight<unknown>;
  /** If not, the user can edit the alphabet, and it grows with the symbols they use. */
  fixedAlphabet: boolean;
  /** Tunes hints and the table. It never blocks an edit. */
  deterministic: boolean;
  label: string;
}

interface Notice {
  readonly tone: "info" | "success" | "warning" | "danger";
  readonly title: string;
  readonly details?: readonly string[];
}

/** What a field's text makes of the machine as it was before the first keystroke. */
export type ReadField<D = Drawing> = (
  text: string,
  before: D,
) => Partial<EditorValue<D>> & { error?: string };

export interface Editor<D extends Drawing = Drawing>
  extends EditorValue<D>, Omit<MachineEditorProps<D>, "value" | "onChange"> {
  readonly marker: Highlighter;
  readonly edition: number;
  readonly typing?: steps.Typing;
  /** The machine before the typing that is under way. */
  readonly settled: D;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly notice?: Notice;
  /** For screen readers. The count makes a repeated message a new one. */
  readonly spoken: { readonly text: string; readonly count: number };
  /** One undo step. `said` tells a screen reader what happened. */
  readonly commit: (edit: (machine: D, sort: Sort) => D, said: string) => void;
  /** The same, for an edit after which the view should be fitted afresh. */
  readonly overhaul: (edit: (machine: D, sort: Sort) => D, said: string) => void;
  readonly type: (field: string, text: string, read: ReadField<D>) => void;
  readonly finish: () => void;
  readonly cancel: () => void;
  readonly undo: () => void;
  readonly redo: () => void;
  readonly say: (text: string) => void;
  readonly notify: (notice?: Notice) => void;
}

export const EditorContext = createContext<Editor | undefined>(undefined);

/** A view that belongs to one sort names its type of drawing. */
export function useEditor<D extends Drawing = Drawing>(): Editor<D> {
  const editor = use(EditorContext);
  if (!editor) throw new Error("This component belongs inside a MachineEditor.");
  return editor as unknown as Editor<D>;
}

export function applyTool<D extends Drawing>(editor: Editor<D>, tool: Tool<D>, to: D): void {
  const { machine, said } = tool.apply(to);
  if (machine) editor.commit(() => machine, said);
  else editor.notify({ tone: "info", title: said });
}

export function useEditorState({
  value,
  onChange,
  ...settings
}: MachineEditorProps<Drawing>): Editor {
  const [history, update] = useHistory(value, onChange);
  const [notice, notify] = useState<Notice>();
  const [spoken, setSpoken] = useState({ text: "", count: 0 });
  const { machine, unreadText } = history.value;
  const { highlight, defects, fixedAlphabet, sort } = settings;
  const marker = useMemo(
    () => highlighterFor(machine, highlight, defects, sort),
    [machine, highlight, defects, sort],
  );

  const say = (text: string): void => setSpoken(({ count }) => ({ text, count: count + 1 }));
  const act = (step: Parameters<typeof update>[0], said: string): void => {
    notify(undefined);
    update(step);
    say(said);
  };
  /** Gives back the very same value if nothing changed, so that no undo step is made. */
  const changed = (
    before: EditorValue<Drawing>,
    after: EditorValue<Drawing>,
  ): EditorValue<Drawing> => {
    const next = fixedAlphabet
      ? after
      : { ...after, machine: withUsedSymbols(after.machine, sort) };
    return sameValue(before, next) ? before : next;
  };
  const editWith =
    (step: typeof steps.record): Editor["commit"] =>
    (edit, said) =>
      act((now) => step(now, changed(now.value, { machine: edit(now.value.machine, sort) })), said);

  return {
    ...settings,
    machine,
    unreadText,
    marker,
    notice,
    spoken,
    say,
    notify,
    edition: history.edition,
    typing: history.typing,
    settled: (history.typing?.before ?? history).value.machine,
    canUndo: history.past.length > 0,
    canRedo: history.future.length > 0,
    commit: editWith(steps.record),
    overhaul: editWith(steps.replace),
    undo: () => act(steps.undo, history.past.length > 0 ? "Undone." : "Nothing to undo."),
    redo: () => act(steps.redo, history.future.length > 0 ? "Redone." : "Nothing to redo."),
    cancel: () => act(steps.cancelTyping, "Cancelled."),
    type(field, text, read) {
      notify(undefined);
      update((now) => {
        const before = steps.beforeTyping(now, field).value;
        const { error, ...typed } = read(text, before.machine);
        const next = typed.machine ? changed(before, { ...typed, machine: typed.machine }) : before;
        return steps.recordTyping(now, { field, text, error }, next);
      });
    },
    finish: () =>
      update((now) => {
        const error = now.typing?.error;
        if (error) notify({ tone: "warning", title: "That was not changed.", details: [error] });
        return steps.finishTyping(now);
      }),
  };
}
