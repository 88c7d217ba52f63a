import { RotateCw, ZoomIn, ZoomOut } from "lucide-react";
import { useLayoutEffect, useRef, useState, type PointerEvent, type ReactNode } from "react";
import type { AnswerPicture } from "../../../exercises/contract";
import { counted } from "../../../text/wording";
import { Button } from "../../primitives/button";
import { PagePicture } from "./page-picture";
import styles from "./pages.module.css";

const ZOOMS = [50, 75, 100, 150, 200, 300, 400];
const FITS = ZOOMS.indexOf(100);

/** Fingers scroll by themselves. */
function dragWithMouse(event: PointerEvent<HTMLElement>): void {
  if (event.pointerType !== "mouse" || event.buttons !== 1) return;
  if (event.target instanceof HTMLImageElement) {
    event.currentTarget.scrollBy(-event.movementX, -event.movementY);
  }
}

/** Pages one below the other. Zooming and turning change only this reader's view. */
export function PageViewer({ pages }: { pages: readonly AnswerPicture[] }): ReactNode {
  const [zoom, setZoom] = useState(FITS);
  const [turned, setTurned] = useState<Readonly<Record<string, number>>>({});
  const scroller = useRef<HTMLDivElement>(null);
  const middle = useRef<[number, number]>(undefined);

  function zoomTo(step: number): void {
    const box = scroller.current!;
    middle.current = [
      (box.scrollLeft + box.clientWidth / 2) / box.scrollWidth,
      (box.scrollTop + box.clientHeight / 2) / box.scrollHeight,
    ];
    setZoom(Math.max(0, Math.min(ZOOMS.length - 1, step)));
  }
  useLayoutEffect(() => {
    const box = scroller.current!;
    if (!middle.current) return;
    const [x, y] = middle.current;
    box.scrollTo(
      x * box.scrollWidth - box.clientWidth / 2,
      y * box.scrollHeight - box.clientHeight / 2,
    );
  }, [zoom]);

  return (
    <div className={styles.viewer}>
      <div className={styles.bar}>
        <span>{counted(pages.length, "page")}</span>
        <Button size="icon" variant="quiet" aria-label="Zoom out" onClick={() => zoomTo(zoom - 1)}>
          <ZoomOut />
        </Button>
        <Button size="small" variant="quiet" title="Fit the width" onClick={() => zoomTo(FITS)}>
          {ZOOMS[zoom]}%
        </Button>
        <Button size="icon" variant="quiet" aria-label="Zoom in" onClick={() => zoomTo(zoom + 1)}>
          <ZoomIn />
        </Button>
      </div>
      <div
        ref={scroller}
        className={styles.scroller}
        role="group"
        aria-label="Handwritten pages"
        tabIndex={0}
        onPointerMove={dragWithMouse}
      >
        {pages.map((page, index) => {
          const extra = turned[page.id] ?? 0;
          return (
            <div key={page.id} className={styles.sheet} style={{ width: `${ZOOMS[zoom]}%` }}>
              <Button size="small" onClick={() => setTurned({ ...turned, [page.id]: extra + 1 })}>
                <RotateCw /> Rotate page {index + 1}
              </Button>
              <PagePicture
                page={{ ...page, turns: page.turns + extra }}
                label={`Page ${index + 1}`}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}
