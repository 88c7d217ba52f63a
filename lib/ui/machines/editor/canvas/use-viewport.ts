import { useLayoutEffect, useState, type RefObject } from "react";
import type { Box } from "../../../../drawing/vector";
import { fit, reveal, shows, zoomAt, type Size, type Viewport } from "../../../../drawing/viewport";

/** A line of text that comes or goes below the stage must not move the states under the pointer. */
const SLIGHT_HEIGHT = 200;

function resized(before: Size | undefined, after: Size): boolean {
  return before?.width !== after.width || Math.abs(before.height - after.height) > SLIGHT_HEIGHT;
}

/** A drawing that has barely begun goes to the left, so that it can grow to the right. */
function withRoom(bounds: Box, { width }: Size): Box {
  return bounds.width < 150 ? { ...bounds, width: Math.max(bounds.width, 0.7 * width) } : bounds;
}

export interface ViewportControl {
  readonly view: Viewport;
  /** Undefined until the browser has measured the stage. */
  readonly size?: Size;
  readonly change: (step: (view: Viewport) => Viewport) => void;
  readonly zoom: (factor: number) => void;
  readonly fit: () => void;
  readonly reveal: (box: Box) => void;
}

/**
 * Keeps the whole drawing in sight, moving only when part of it would leave, until the user pans
 * or zooms. A new edition of the drawing is fitted afresh.
 */
export function useViewport(
  stage: RefObject<HTMLElement | null>,
  bounds: Box,
  edition: number,
): ViewportControl {
  const [size, setSize] = useState<Size>();
  const [stored, setStored] = useState<{
    view: Viewport;
    edition: number;
    size?: Size;
    manual?: true;
  }>({
    view: { x: 0, y: 0, scale: 1 },
    edition,
  });

  useLayoutEffect(() => {
    const element = stage.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0) setSize({ width, height });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [stage]);

  let current = stored;
  if (size) {
    const strayed = resized(stored.size, size) || !shows(stored.view, bounds, size);
    if (stored.edition !== edition || (strayed && !stored.manual)) {
      const view = fit(withRoom(bounds, size), size);
      // A drawing too vast to fit would otherwise be fitted for ever.
      current = { view, edition, size, manual: shows(view, bounds, size) ? undefined : true };
      setStored(current);
    }
  }

  const change: ViewportControl["change"] = (step) =>
    setStored((now) => ({ ...now, view: step(now.view), manual: true }));
  return {
    view: current.view,
    size,
    change,
    zoom: (factor) =>
      size && change((view) => zoomAt(view, { x: size.width / 2, y: size.height / 2 }, factor)),
    fit: () => size && setStored({ view: fit(bounds, size), edition, size }),
    reveal: (box) =>
      size &&
      setStored((now) => (now.manual ? { ...now, view: reveal(now.view, box, size) } : now)),
  };
}
