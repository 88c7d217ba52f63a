import { useEffect, useRef, type RefObject } from "react";

/** Scrolls the element into sight when it opens, since it may open below the window's edge. */
export function useReveal<Target extends Element>(isOpen: boolean): RefObject<Target | null> {
  const target = useRef<Target>(null);
  useEffect(() => {
    if (isOpen) target.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  return target;
}
