"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { KindProvider } from "./kind-ui";

/** A page loads only the kind that it shows. */
const PROVIDERS: Record<string, KindProvider> = {
  construct: dynamic(() => import("./construct/ui")),
};

export function WithKind({ kind, children }: { kind: string; children: ReactNode }): ReactNode {
  const Provider = PROVIDERS[kind];
  if (!Provider) throw new Error(`The kind "${kind}" has no answer form.`);
  return <Provider>{children}</Provider>;
}
