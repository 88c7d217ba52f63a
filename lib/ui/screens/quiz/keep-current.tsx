"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";

interface KeepCurrentProps {
  everyMs: number;
  /** Going back shows a page as it was first loaded, which a countdown cannot start from. */
  atOnce?: boolean;
}

/** Asks the server for the page again, now and then and on coming back to it. */
export function KeepCurrent({ everyMs, atOnce = false }: KeepCurrentProps): ReactNode {
  const router = useRouter();
  useEffect(() => {
    if (atOnce) router.refresh();
  }, [router, atOnce]);
  useEffect(() => {
    // With no network, a refresh would leave for the browser's own error page.
    const refresh = (): void => void (navigator.onLine && router.refresh());
    // Spread, so that a class that waits for the same moment does not ask all at once.
    const timer = setInterval(refresh, everyMs + Math.random() * 3000);
    window.addEventListener("focus", refresh);
    return () => {
      clearInterval(timer);
      window.removeEventListener("focus", refresh);
    };
  }, [router, everyMs]);
  return null;
}
