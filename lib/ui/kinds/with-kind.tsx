"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { KindName } from "../../exercises/registry";
import type { KindProvider } from "../kind-parts/task/kind-ui";

/** A page loads only the kind that it shows. */
const PROVIDERS: Record<string, KindProvider> = {
  construct: dynamic(() => import("./construct/ui")),
  "subset-table": dynamic(() => import("./subset-table/ui")),
  closure: dynamic(() => import("./closure/ui")),
  "epsilon-removal-table": dynamic(() => import("./epsilon-removal-table/ui")),
  trace: dynamic(() => import("./trace/ui")),
  "kleene-table": dynamic(() => import("./kleene-table/ui")),
  "state-elimination": dynamic(() => import("./state-elimination/ui")),
  "distinguishing-table": dynamic(() => import("./distinguishing-table/ui")),
  words: dynamic(() => import("./words/ui")),
  claims: dynamic(() => import("./claims/ui")),
  "lower-bound": dynamic(() => import("./lower-bound/ui")),
  pumping: dynamic(() => import("./pumping/ui")),
  "context-free": dynamic(() => import("./context-free/ui")),
  derivation: dynamic(() => import("./derivation/ui")),
  cyk: dynamic(() => import("./cyk/ui")),
  "context-free-pumping": dynamic(() => import("./context-free-pumping/ui")),
  turing: dynamic(() => import("./turing/ui")),
  configurations: dynamic(() => import("./configurations/ui")),
  written: dynamic(() => import("./written/ui")),
} satisfies Record<KindName, KindProvider>;

export function WithKind({ kind, children }: { kind: string; children: ReactNode }): ReactNode {
  const Provider = PROVIDERS[kind];
  if (!Provider) throw new Error(`The kind "${kind}" has no answer form.`);
  return <Provider>{children}</Provider>;
}
