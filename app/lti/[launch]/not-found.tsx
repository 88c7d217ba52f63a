import { Link2Off } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Page } from "@/lib/ui/primitives/page";

export default function LaunchOver(): ReactNode {
  return (
    <Page>
      <EmptyState asPage icon={Link2Off} title="This page has expired">
        Go back to the LMS, and open Statecraft from there again.
      </EmptyState>
    </Page>
  );
}
