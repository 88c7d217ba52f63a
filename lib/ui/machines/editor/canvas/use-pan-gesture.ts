import { useEffect, useEffectEvent, type RefObject } from "react";
import { between, distance, minus, type Point } from "../../../../drawing/vector";
import { panBy, zoomAt } from "../../../../drawing/viewport";
import type { Drag, Pointer } from "./gesture";
import type { ViewportControl } from "./use-viewport";

type Fingers = readonly [Point, Point];

/** Pans by a drag, and zooms by a pinch or Ctrl and the wheel. The bare wheel scrolls the page. */
export function usePanGesture(
  surface: RefObject<HTMLElement | null>,
  { change }: ViewportControl,
): { start: (press: Pointer) => Drag; pinch: (before: Fingers, after: Fingers) => void } {
  const onWheel = useEffectEvent((event: WheelEvent, { left, top }: DOMRect) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const factor = Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 100);
    change((view) => zoomAt(view, { x: event.clientX - left, y: event.clientY - top }, factor));
  });
  useEffect(() => {
    const element = surface.current;
    if (!element) return;
    const listener = (event: WheelEvent): void => onWheel(event, element.getBoundingClientRect());
    // React's own wheel listener is passive, and so could not stop the page from zooming.
    element.addEventListener("wheel", listener, { passive: false });
    return () => element.removeEventListener("wheel", listener);
  }, [surface]);

  return {
    start(press) {
      let last = press.screen;
      return {
        move({ screen }) {
          const by = minus(screen, last);
          last = screen;
          change((view) => panBy(view, by));
        },
      };
    },
    pinch(before, after) {
      const [from, to] = [between(...before), between(...after)];
      const factor = Math.max(1, distance(...after)) / Math.max(1, distance(...before));
      change((view) => panBy(zoomAt(view, from, factor), minus(to, from)));
    },
  };
}
