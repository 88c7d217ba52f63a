"use client";

import { Clock } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import { Badge } from "../../primitives/badge";
import { timeLeft, type Deadlines } from "./time-left";

function everySecond(tick: () => void): () => void {
  const timer = setInterval(tick, 1000);
  return () => clearInterval(timer);
}

/** Counts in the browser, since a figure from the server would go stale in an open tab. */
export function DueSoon({ terms }: { terms: Deadlines }): ReactNode {
  const text = useSyncExternalStore(
    everySecond,
    () => timeLeft(terms, Date.now()),
    () => undefined,
  );
  return (
    text && (
      <Badge tone="warning">
        <Clock /> {text}
      </Badge>
    )
  );
}
