import { useEffect } from "react";
import type { Panels } from "./use-panels";

const READER_SCROLLS = ["wheel", "pointerdown", "keydown"];

/**
 * On a laptop a verdict takes room from the problem. By then the given machine or grammar is needed
 * more than the statement, so it is kept in sight until the student scrolls the panel themselves.
 * `verdict` changes with each new one.
 */
export function useGivenInSight({ id, narrow }: Panels, verdict: number | undefined): void {
  useEffect(() => {
    const body = document.getElementById(`${id}problem`)?.lastElementChild;
    if (!body || verdict === undefined || narrow) return;
    const observer = new ResizeObserver(() => {
      const given = body.querySelector("[data-given]")?.getBoundingClientRect();
      const { top, bottom } = body.getBoundingClientRect();
      if (given && given.bottom > bottom) body.scrollTop += Math.max(0, given.top - top);
    });
    observer.observe(body);
    const stop = (): void => observer.disconnect();
    for (const type of READER_SCROLLS) body.addEventListener(type, stop, { passive: true });
    return () => {
      stop();
      for (const type of READER_SCROLLS) body.removeEventListener(type, stop);
    };
  }, [id, narrow, verdict]);
}
