import { useMemo, useState, type RefObject } from "react";
import type { Ends } from "../../../../drawing/edges";
import { boxOf } from "../../../../drawing/metrics";
import { withPositions } from "../../../../drawing/placement";
import { buildScene, type Scene } from "../../../../drawing/scene";
import type { Drawing, Sort } from "../../../../drawing/sort";
import { grow, type Point } from "../../../../drawing/vector";
import { useEditor, type Editor } from "../use-editor";
import { shapesOf, type Item, type Shapes } from "./selection";
import { useViewport, type ViewportControl } from "./use-viewport";

export interface LabelMode extends Ends {
  readonly kind: "label";
  /** Whether the labels join those that the edge has, or replace them. */
  readonly adding: boolean;
  /** Where `to` will be, if it comes into being with the transition. */
  readonly newStateAt?: Point;
}

/** What the next click, tap or Enter means. Each step of a drag has such a click for it too. */
type Mode =
  | { readonly kind: "select" | "pick-source" | "pick-place" }
  | { readonly kind: "pick-target"; readonly from: string; readonly redirect?: Ends }
  | { readonly kind: "rename"; readonly index: number }
  | LabelMode;

export const SELECTING: Mode = { kind: "select" };

/** The diagram view's state: the drawing's shapes, what is selected, and what is under way. */
export interface Board {
  readonly editor: Editor;
  readonly scene: Scene;
  readonly viewport: ViewportControl;
  readonly selection: readonly Item[];
  readonly selected: Shapes;
  /** Where the keyboard is. */
  readonly cursor?: Item;
  readonly mode: Mode;
  readonly snapping: boolean;
  /** Taps add to the selection and a drag draws a box, as with Shift held. */
  readonly several: boolean;
  readonly setMode: (mode: Mode) => void;
  readonly setSnapping: (on: boolean) => void;
  readonly setSeveral: (on: boolean) => void;
  readonly select: (items: readonly Item[], cursor?: Item) => void;
  readonly moveCursor: (item: Item) => void;
  /** States that were placed automatically stay where they are from the first edit on. */
  readonly edit: (change: (machine: Drawing, sort: Sort) => Drawing, said: string) => void;
  readonly focus: () => void;
}

export function useBoard(stage: RefObject<HTMLElement | null>): Board {
  const editor = useEditor();
  const { machine, notation, edition, sort } = editor;
  const scene = useMemo(() => buildScene(machine, notation, sort), [machine, notation, sort]);
  const viewport = useViewport(stage, scene.bounds, edition);
  const [selection, setSelection] = useState<readonly Item[]>([]);
  const [cursor, setCursor] = useState<Item>();
  const [wanted, setWanted] = useState({ mode: SELECTING, base: machine });
  const [snapping, setSnapping] = useState(true);
  const [several, setSeveral] = useState(false);
  const selected = useMemo(() => shapesOf(scene, selection), [scene, selection]);
  const underCursor = shapesOf(scene, cursor === undefined ? [] : [cursor]);
  const setMode = (mode: Mode): void => setWanted({ mode, base: machine });

  // A mode names states, so it ends when the drawing changes under it, by undo for one.
  if (wanted.base !== editor.settled && wanted.base !== machine && wanted.mode !== SELECTING) {
    setMode(SELECTING);
  }

  return {
    editor,
    scene,
    viewport,
    selection,
    selected,
    cursor: underCursor.states.length + underCursor.edges.length > 0 ? cursor : undefined,
    mode: wanted.mode,
    snapping,
    several,
    setMode,
    setSnapping,
    setSeveral,
    select(items, at = items.at(-1)) {
      setSelection(items);
      setCursor(at);
    },
    moveCursor(item) {
      setCursor(item);
      const { states, edges } = shapesOf(scene, [item]);
      const box = states[0] ? boxOf(states[0]) : edges[0]?.label;
      if (box) viewport.reveal(grow(box, 40));
    },
    edit(change, said) {
      setMode(SELECTING);
      editor.commit((now) => change(withPositions(now, sort), sort), said);
    },
    focus: () =>
      stage.current
        ?.querySelector<HTMLElement>("[role=application]")
        ?.focus({ preventScroll: true }),
  };
}
