import {
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  Maximize,
  Minus,
  Plus,
} from "lucide-react";
import type { ReactNode } from "react";
import { overflow, panBy } from "../../../../drawing/viewport";
import { Button } from "../../../primitives/button";
import { ZOOM_STEP } from "./keyboard";
import type { Board } from "./use-board";
import styles from "./view-controls.module.css";

const SIDES = [
  { side: "left", Icon: ChevronLeft, x: 1, y: 0 },
  { side: "right", Icon: ChevronRight, x: -1, y: 0 },
  { side: "up", Icon: ChevronUp, x: 0, y: 1 },
  { side: "down", Icon: ChevronDown, x: 0, y: -1 },
] as const;

/** An arrow on each side where the drawing goes on: panning needs no drag. */
export function PanButtons({ board }: { board: Board }): ReactNode {
  const { view, size, change } = board.viewport;
  if (!size || board.scene.states.length === 0) return null;
  const hidden = overflow(view, board.scene.bounds, size);
  return (
    <>
      {SIDES.filter(({ side }) => hidden[side] > 0).map(({ side, Icon, x, y }) => (
        <Button
          key={side}
          size="icon"
          className={styles[side]}
          aria-label={`Pan ${side}`}
          onClick={() => {
            const step = Math.min(size.width, size.height) / 2;
            change((now) => panBy(now, { x: x * step, y: y * step }));
            if (hidden[side] <= step) board.focus();
          }}
        >
          <Icon />
        </Button>
      ))}
    </>
  );
}

export function ZoomButtons({ board }: { board: Board }): ReactNode {
  const { view, zoom, fit } = board.viewport;
  return (
    <div className={styles.zoom} role="group" aria-label="Zoom">
      <Button
        size="icon"
        variant="quiet"
        aria-label="Zoom out"
        title="Zoom out (−)"
        onClick={() => zoom(1 / ZOOM_STEP)}
      >
        <Minus />
      </Button>
      <span>{Math.round(view.scale * 100)}%</span>
      <Button
        size="icon"
        variant="quiet"
        aria-label="Zoom in"
        title="Zoom in (+)"
        onClick={() => zoom(ZOOM_STEP)}
      >
        <Plus />
      </Button>
      <Button
        size="icon"
        variant="quiet"
        aria-label="Fit"
        title="Fit the drawing (F)"
        onClick={fit}
      >
        <Maximize />
      </Button>
    </div>
  );
}
