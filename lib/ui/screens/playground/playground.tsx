"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { Hint } from "../../primitives/stack";
import { Desk } from "./desk";

const never = () => () => {};

/** The work is in the tab's storage or the link's fragment, and the server sees neither. */
export function Playground(): ReactNode {
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return inBrowser ? <Desk /> : <Hint>Loading the playground, which runs in your browser…</Hint>;
}
