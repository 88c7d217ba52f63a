import { useEffect, useEffectEvent, useState, type RefObject } from "react";
import type { Playback } from "./use-playback";

/**
 * Plays once when the element comes into sight, unless the reader prefers no motion or has used
 * the controls. True until they do, so that steps nobody asked for are not read out.
 */
export function useAutoplay(
  element: RefObject<HTMLElement | null>,
  playback: Playback,
  wanted = false,
): boolean {
  const [used, setUsed] = useState(false);
  const play = useEffectEvent(playback.play);
  const unasked = wanted && !used;
  useEffect(() => {
    const target = element.current;
    if (!unasked || !target) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      play();
    });
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches) observer.observe(target);
    const listening = new AbortController();
    for (const type of ["click", "keydown"]) {
      target.addEventListener(type, () => setUsed(true), { signal: listening.signal });
    }
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [element, unasked]);
  return unasked;
}
