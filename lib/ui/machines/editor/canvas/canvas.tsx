import { useId, useRef, useState, type ReactNode } from "react";
import { GRID, stateAt } from "../../../../drawing/pointing";

import type { Point } from "../../../../drawing/vector";
import { toDrawing, toScreen } from "../../../../drawing/viewport";
import styles from "./canvas.module.css";
import type { MenuSpot } from "./context-menu";
import type { Drag, Pointer, Target } from "./gesture";
import { itemId, Items } from "./items";
import { handleKey } from "./keyboard";
import { CursorRing, Knob, SketchArrow, TipHandle } from "./overlays";
import { itemKey, onlyEdge, onlyState } from "./selection";
import { useBendGesture } from "./use-bend-gesture";
import { SELECTING, type Board } from "./use-board";
import { useBoxGesture } from "./use-box-gesture";
import { useConnectGesture, type Sketch } from "./use-connect-gesture";
import { useMoveGesture } from "./use-move-gesture";
import { usePanGesture } from "./use-pan-gesture";
import { usePointers } from "./use-pointers";
import { useTapGesture } from "./use-tap-gesture";

const HOVER_WITHIN = 36;

/** The transition that is being chosen or labelled, for as long as the drawing does not have it. */
function pendingSketch({ mode, cursor, scene }: Board, hover?: string | Point): Sketch | undefined {
  if (mode.kind === "pick-target") {
    const to = hover ?? (typeof cursor === "string" && cursor !== mode.from ? cursor : undefined);
    return to === undefined ? undefined : { from: mode.from, to };
  }
  if (mode.kind !== "label") return undefined;
  const drawn = scene.edges.some(({ from, to }) => from === mode.from && to === mode.to);
  return drawn ? undefined : { from: mode.from, to: mode.newStateAt ?? mode.to };
}

/** The keyboard's menu opens at what the keyboard is on, or else in the middle. */
function keyboardSpot({ selected, viewport: { view, size } }: Board): MenuSpot {
  const shape = selected.states[0] ?? selected.edges[0]?.label;
  const middle = { x: (size?.width ?? 0) / 2, y: (size?.height ?? 0) / 2 };
  const screen = shape ? toScreen(view, shape) : middle;
  return { screen, at: toDrawing(view, screen) };
}

export function Canvas({
  board,
  onMenu,
}: {
  board: Board;
  onMenu: (spot?: MenuSpot) => void;
}): ReactNode {
  const { editor, viewport, mode, cursor, selected } = board;
  const { x, y, scale } = viewport.view;
  const id = useId();
  const surface = useRef<HTMLDivElement>(null);
  const [hover, setHover] = useState<string | Point>();
  const [byKeyboard, setByKeyboard] = useState(false);
  const move = useMoveGesture(board);
  const bend = useBendGesture(board);
  const connect = useConnectGesture(board);
  const boxing = useBoxGesture(board);
  const pan = usePanGesture(surface, viewport);

  const { handlers, abort } = usePointers(board, surface, {
    tap: useTapGesture(board),
    pan: pan.start,
    pinch: pan.pinch,
    drag(target: Target, press: Pointer): Drag {
      if (target.kind === "background") {
        return press.extending || board.several ? boxing.start(press) : pan.start(press);
      }
      if ("edge" in target) {
        const { edge } = target;
        return target.kind === "tip" ? connect.start(edge.from, edge) : bend.start(edge, press);
      }
      const drawing = mode.kind === "pick-source" || mode.kind === "pick-target" || press.extending;
      return target.kind === "state" && !drawing
        ? move.start(target.state, press)
        : connect.start(target.state.name);
    },
    openMenu(target, pointer) {
      board.setMode(SELECTING);
      if (target.kind === "background") board.select([]);
      else {
        const item = "edge" in target ? target.edge : target.state.name;
        if (!board.selection.map(itemKey).includes(itemKey(item))) board.select([item]);
      }
      onMenu(pointer);
    },
    closeMenu: () => onMenu(),
    hover(at) {
      const targeting = mode.kind === "pick-target";
      const state = at && stateAt(board.scene.states, at, targeting ? 0 : HOVER_WITHIN / scale);
      setHover(state?.name ?? (targeting ? at : undefined));
    },
  });

  const preview = move.preview ?? bend.preview;
  const scene = preview?.scene ?? board.scene;
  const sketch = connect.sketch ?? pendingSketch(board, hover);
  const idle = mode === SELECTING && !preview && !sketch && !board.several;
  const knobbed = typeof hover === "string" ? hover : onlyState(selected)?.name;
  const knob = scene.states.findIndex(({ name }) => name === knobbed);
  const edge = onlyEdge(selected);
  const dots = GRID * scale * (scale < 0.15 ? 16 : scale < 0.6 ? 4 : 1);

  return (
    <div
      ref={surface}
      className={styles.canvas}
      style={{
        backgroundSize: `${dots}px ${dots}px`,
        backgroundPosition: `${x - dots / 2}px ${y - dots / 2}px`,
      }}
      role="application"
      aria-label="Drawing"
      aria-describedby={`${id}keys`}
      aria-activedescendant={cursor === undefined ? undefined : itemId(id, scene, cursor)}
      tabIndex={0}
      data-picking={mode.kind.startsWith("pick") || undefined}
      data-keyboard={byKeyboard || undefined}
      {...handlers}
      onFocus={({ target }) => setByKeyboard(target.matches(":focus-visible"))}
      onPointerDown={(event) => {
        handlers.onPointerDown?.(event);
        setByKeyboard(false);
      }}
      onContextMenu={(event) => {
        if (!byKeyboard) return handlers.onContextMenu?.(event);
        event.preventDefault();
        onMenu(keyboardSpot(board));
      }}
      onKeyDown={(event) => {
        if (["Shift", "Control", "Alt", "Meta"].includes(event.key)) return;
        if (abort() && event.key === "Escape") return editor.say("Cancelled.");
        setByKeyboard(true);
        setHover(undefined);
        handleKey(board, event);
      }}
    >
      <p id={`${id}keys`} className={styles.keys}>
        <kbd>←</kbd> <kbd>→</kbd> states, <kbd>↑</kbd> <kbd>↓</kbd> transitions, <kbd>N</kbd> new
        state, <kbd>T</kbd> new transition, <kbd>Enter</kbd> edit, <kbd>?</kbd> all keys
      </p>
      {viewport.size && (
        <svg role="presentation">
          <g transform={`translate(${x} ${y}) scale(${scale})`}>
            <Items
              scene={scene}
              shift={preview?.shift}
              marker={editor.marker}
              selection={board.selection}
              idPrefix={id}
            />
            <g aria-hidden>
              {sketch && <SketchArrow scene={scene} sketch={sketch} />}
              {boxing.box && <rect className={styles.box} {...boxing.box} />}
              {cursor !== undefined && !preview && <CursorRing scene={scene} item={cursor} />}
              {idle && scene.states[knob] && (
                <Knob state={scene.states[knob]} index={knob} scale={scale} />
              )}
              {idle && edge && <TipHandle edge={edge} scale={scale} />}
            </g>
          </g>
        </svg>
      )}
    </div>
  );
}
