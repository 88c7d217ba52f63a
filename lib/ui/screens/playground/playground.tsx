"use client";

import type { ReactNode } from "react";
import { Hint } from "../../primitives/stack";
import { useHydrated } from "../../primitives/use-hydrated";
import { Desk } from "./desk";

/** The work is in the tab's storage or the link's fragment, and the server sees neither. */
export function Playground(): ReactNode {
  const inBrowser = useHydrated();
  return inBrowser ? <Desk /> : <Hint>Loading the playground, which runs in your browser…</Hint>;
}
