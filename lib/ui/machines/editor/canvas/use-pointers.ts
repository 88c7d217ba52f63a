import { useEffect, useRef, type DOMAttributes, type MouseEvent, type RefObject } from "react";
import { distance, type Point } from "../../../../drawing/vector";
import { toDrawing } from "../../../../drawing/viewport";
import type { Drag, Pointer, Target } from "./gesture";
import { targetOf } from "./target";
import type { Board } from "./use-board";

interface Gestures {
  tap(target: Target, pointer: Pointer, time: number): void;
  drag(target: Target, press: Pointer): Drag;
  pan(press: Pointer): Drag;
  pinch(before: readonly [Point, Point], after: readonly [Point, Point]): void;
  openMenu(target: Target, pointer: Pointer): void;
  closeMenu(): void;
  hover(at: Point | undefined): void;
}

/** How far a press may wander and still be a tap, and how far it may miss a state by. */
const SLOP = { mouse: 4, touch: 10 };
const LONG_PRESS_MS = 500;

interface Press {
  readonly target: Target;
  readonly pointer: Pointer;
  drag?: Drag;
  /** It has lasted long enough to open the menu, so it is no tap. */
  long?: true;
}

/** Turns pointer events into taps, long presses, drags and pinches. `abort` drops a drag, and says if there was one. */
export function usePointers(
  board: Board,
  surface: RefObject<HTMLElement | null>,
  gestures: Gestures,
): { handlers: DOMAttributes<HTMLElement>; abort: () => boolean } {
  const fingers = useRef(new Map<number, Point>());
  const press = useRef<Press>(undefined);

  // The browser must make no gestures of its own out of these touches: its click after a tap would
  // land on the form that the tap opened, and its fling after a drag would swallow the next tap.
  useEffect(() => {
    const element = surface.current;
    const claim = (event: TouchEvent): void => event.preventDefault();
    element?.addEventListener("touchstart", claim, { passive: false });
    return () => element?.removeEventListener("touchstart", claim);
  }, [surface]);

  const read = (event: MouseEvent): Pointer => {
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
      const byMouse = event.pointerType === "mouse";
      const target = targetOf(board, event.target, pointer.at, byMouse ? 0 : SLOP.touch);
      if (event.isPrimary) fingers.current.clear();
      abort();
      gestures.closeMenu();
      board.focus();
      if (event.button === 2) return;
      fingers.current.set(event.pointerId, pointer.screen);
      event.currentTarget.setPointerCapture(event.pointerId);
      if (fingers.current.size > 1) return;
      const held: Press = {
        target,
        pointer,
        drag: event.button === 1 ? gestures.pan(pointer) : undefined,
      };
      press.current = held;
      if (byMouse || board.mode.kind.startsWith("pick")) return;
      setTimeout(() => {
        if (press.current !== held || held.drag) return;
        held.long = true;
        gestures.openMenu(target, pointer);
      }, LONG_PRESS_MS);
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
      // A finger that only rested before it moved meant to drag.
      if (held.long && !held.drag) gestures.closeMenu();
      held.drag ??= gestures.drag(held.target, held.pointer);
      held.drag.move(pointer);
    },
    onPointerUp(event) {
      fingers.current.delete(event.pointerId);
      const held = press.current;
      if (held?.drag) held.drag.drop?.(read(event));
      else if (held && !held.long) gestures.tap(held.target, held.pointer, event.timeStamp);
      abort();
    },
    onPointerCancel(event) {
      fingers.current.delete(event.pointerId);
      abort();
    },
    onContextMenu(event) {
      event.preventDefault();
      if (fingers.current.size > 0 && !event.ctrlKey) return;
      // On a Mac, Ctrl and a click come here, and are no tap.
      abort();
      fingers.current.clear();
      const pointer = read(event);
      gestures.openMenu(targetOf(board, event.target, pointer.at, 0), pointer);
    },
    onPointerLeave: () => gestures.hover(undefined),
  };
  return { handlers, abort };
}
