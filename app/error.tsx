"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/lib/ui/primitives/button";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Page } from "@/lib/ui/primitives/page";

export default function PageError(): ReactNode {
  return (
    <Page>
      <EmptyState
        asPage
        icon={TriangleAlert}
        title="This page could not be shown"
        action={<Button onClick={() => location.reload()}>Try again</Button>}
      >
        The fault is not yours. What you submitted is stored, and your drafts are kept.
      </EmptyState>
    </Page>
  );
}
