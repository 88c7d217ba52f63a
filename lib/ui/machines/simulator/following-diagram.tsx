import { useEffect, useRef, type ComponentProps, type ReactNode } from "react";
import glyphs from "../diagram/glyphs.module.css";
import { MachineDiagram } from "../diagram/machine-diagram";

/** Scrolls the frame alone, since `scrollIntoView` would move the page too. */
function reveal(frame: Element, className: string | undefined): boolean {
  const mark = [...frame.getElementsByClassName(className ?? "")]
    .map((element) => element.getBoundingClientRect())
    .findLast(({ width }) => width > 0);
  if (!mark) return false;
  const view = frame.getBoundingClientRect();
  if (mark.left < view.left || mark.right > view.right) {
    frame.scrollLeft += (mark.left + mark.right - view.left - view.right) / 2;
  }
  if (mark.top < view.top || mark.bottom > view.bottom) {
    frame.scrollTop += (mark.top + mark.bottom - view.top - view.bottom) / 2;
  }
  return true;
}

/** A diagram that keeps what is lit in sight, when it is larger than its frame. */
export function FollowingDiagram(props: ComponentProps<typeof MachineDiagram>): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const lit = JSON.stringify(props.highlight);
  const { layout } = props.machine;
  useEffect(() => {
    const frame = holder.current?.firstElementChild;
    if (frame && !reveal(frame, glyphs.active)) reveal(frame, glyphs.fault);
  }, [lit, layout]);
  return (
    <div ref={holder}>
      <MachineDiagram {...props} />
    </div>
  );
}
