import { useEffect, useRef, type DOMAttributes, type PointerEvent, type RefObject } from "react";
import { stateAt } from "../../../../drawing/pointing";
import { distance, type Point } from "../../../../drawing/vector";
import { toDrawing } from "../../../../drawing/viewport";
import type { Drag, Pointer, Target } from "./gesture";
import { onlyEdge } from "./selection";
import type { Board } from "./use-board";

interface Gestures {
  tap(target: Target, pointer: Pointer, time: number): void;
  drag(target: Target, press: Pointer): Drag;
  pan(press: Pointer): Drag;
  pinch(before: readonly [Point, Point], after: readonly [Point, Point]): void;
  hover(at: Point | undefined): void;
}

/** How far a press may wander and still be a tap, and how far it may miss a state by. */
const SLOP = { mouse: 4, touch: 10 };

function targetOf(board: Board, event: PointerEvent, at: Point): Target {
  const { scene, selected, viewport } = board;
  const inside = stateAt(scene.states, at);
  const { part, index } = (event.target as HTMLElement).dataset;
  const tipped = part === "tip" && onlyEdge(selected);
  if (tipped) return { kind: "tip", edge: tipped };
  if (inside) return { kind: "state", state: inside };
  const [state, edge] = [scene.states[Number(index)], scene.edges[Number(index)]];
  if ((part === "knob" || part === "rim") && state) return { kind: part, state };
  if (part === "label" && edge) return { kind: "edge", edge };
  const slack = event.pointerType === "mouse" ? 0 : SLOP.touch / viewport.view.scale;
  const near = stateAt(scene.states, at, slack);
  if (near) return { kind: "state", state: near };
  return part === "line" && edge ? { kind: "edge", edge } : { kind: "background" };
}

/** Turns pointer events into taps, drags and pinches. `abort` drops a drag, and says if there was one. */
export function usePointers(
  board: Board,
  surface: RefObject<HTMLElement | null>,
  gestures: Gestures,
): { handlers: DOMAttributes<HTMLElement>; abort: () => boolean } {
  const fingers = useRef(new Map<number, Point>());
  const press = useRef<{ target: Target; pointer: Pointer; drag?: Drag }>(undefined);

  // The browser must make no gestures of its own out of these touches: its click after a tap would
  // land on the form that the tap opened, and its fling after a drag would swallow the next tap.
  useEffect(() => {
    const element = surface.current;
    const claim = (event: TouchEvent): void => event.preventDefault();
    element?.addEventListener("touchstart", claim, { passive: false });
    return () => element?.removeEventListener("touchstart", claim);
  }, [surface]);

  const read = (event: PointerEvent): Pointer => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const screen = { x: event.clientX - left, y: event.clientY - top };
    const extending = event.shiftKey || event.ctrlKey || event.metaKey;
    return { screen, at: toDrawing(board.viewport.view, screen), extending, alt: event.altKey };
  };

  const abort = (): boolean => {
    const drag = press.current?.drag;
    press.current = undefined;
    drag?.clear?.();
    return drag !== undefined;
  };

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event) {
      const pointer = read(event);
      const target = targetOf(board, event, pointer.at);
      if (event.isPrimary) fingers.current.clear();
      abort();
      board.focus();
      if (event.button === 2) {
        // Where other editors have a context menu, this one has the bar for the selection.
        if (target.kind !== "background")
          board.select(["edge" in target ? target.edge : target.state.name]);
        return;
      }
      fingers.current.set(event.pointerId, pointer.screen);
      event.currentTarget.setPointerCapture(event.pointerId);
      if (fingers.current.size > 1) return;
      press.current = {
        target,
        pointer,
        drag: event.button === 1 ? gestures.pan(pointer) : undefined,
      };
    },
    onPointerMove(event) {
      const pointer = read(event);
      const before = fingers.current.get(event.pointerId);
      if (!before) return gestures.hover(event.pointerType === "touch" ? undefined : pointer.at);
      fingers.current.set(event.pointerId, pointer.screen);
      const other = [...fingers.current].find(([id]) => id !== event.pointerId)?.[1];
      if (other) return gestures.pinch([before, other], [pointer.screen, other]);
      const held = press.current;
      const slop = event.pointerType === "mouse" ? SLOP.mouse : SLOP.touch;
      if (!held || (!held.drag && distance(held.pointer.screen, pointer.screen) < slop)) return;
      held.drag ??= gestures.drag(held.target, held.pointer);
      held.drag.move(pointer);
    },
    onPointerUp(event) {
      fingers.current.delete(event.pointerId);
      const held = press.current;
      if (held?.drag) held.drag.drop?.(read(event));
      else if (held) gestures.tap(held.target, held.pointer, event.timeStamp);
      abort();
    },
    onPointerCancel(event) {
      fingers.current.delete(event.pointerId);
      abort();
    },
    onContextMenu(event) {
      if (event.target !== event.currentTarget) event.preventDefault();
    },
    onPointerLeave: () => gestures.hover(undefined),
  };
  return { handlers, abort };
}
