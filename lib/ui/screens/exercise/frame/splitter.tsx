import { useState, type KeyboardEvent, type ReactNode } from "react";
import styles from "./panels.module.css";

interface SplitterProps {
  label: string;
  /** The id of the panel that it sizes, and the side of the workbench that the panel lies on. */
  panel: string;
  side: "left" | "right" | "bottom";
  /** In percent of the workbench; with none, the panel goes back to its usual size. */
  onResize: (percent?: number) => void;
}

const STEP = 3;
const LEAST = 15;
const MOST = { left: 60, right: 40, bottom: 85 };
const GROWS = { left: "ArrowRight", right: "ArrowLeft", bottom: "ArrowUp" };
const SHRINKS = { left: "ArrowLeft", right: "ArrowRight", bottom: "ArrowDown" };

/** How much of the workbench lies between its side and the point. */
function share(bar: Element, side: SplitterProps["side"], x: number, y: number): number {
  const { left, right, bottom, width, height } = bar
    .closest("[data-panels]")!
    .getBoundingClientRect();
  const part = {
    left: (x - left) / width,
    right: (right - x) / width,
    bottom: (bottom - y) / height,
  };
  return 100 * part[side];
}

export function Splitter({ label, panel, side, onResize }: SplitterProps): ReactNode {
  // The style sheet knows the usual size, so it is measured when somebody asks.
  const [percent, setPercent] = useState(LEAST);
  function measure(bar: Element): number {
    const { x, y, width, height } = bar.getBoundingClientRect();
    return share(bar, side, x + width / 2, y + height / 2);
  }
  function resize(wanted: number): void {
    const next = Math.min(MOST[side], Math.max(LEAST, wanted));
    setPercent(next);
    onResize(next);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter") return onResize();
    if (event.key !== GROWS[side] && event.key !== SHRINKS[side]) return;
    event.preventDefault();
    resize(measure(event.currentTarget) + (event.key === GROWS[side] ? STEP : -STEP));
  }
  return (
    <div
      role="separator"
      tabIndex={0}
      className={styles.splitter}
      data-side={side}
      title="Drag to resize. Double-click to reset."
      aria-label={label}
      aria-controls={panel}
      aria-orientation={side === "bottom" ? "horizontal" : "vertical"}
      aria-valuenow={Math.round(percent)}
      onFocus={({ currentTarget }) => setPercent(measure(currentTarget))}
      onKeyDown={onKeyDown}
      onDoubleClick={() => onResize()}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget: bar, pointerId, clientX, clientY }) => {
        if (bar.hasPointerCapture(pointerId)) resize(share(bar, side, clientX, clientY));
      }}
    />
  );
}
