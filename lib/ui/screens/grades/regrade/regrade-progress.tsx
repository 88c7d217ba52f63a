"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { counted } from "../../../../text/wording";
import { Stack } from "../../../primitives/stack";

const POLL_MS = 1000;

/** Reloads the page's data until the job is done, and the page shows something else. */
export function RegradeProgress({ graded, left }: { graded: number; left: number }): ReactNode {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => router.refresh(), POLL_MS);
    return () => clearInterval(timer);
  }, [router]);
  return (
    <Stack gap={1}>
      <label htmlFor="regrade-progress">
        Graded {graded.toLocaleString("en-US")} of {counted(graded + left, "submission")}. You can
        leave this page.
      </label>
      <progress
        id="regrade-progress"
        value={graded}
        max={graded + left}
        style={{ width: "100%", accentColor: "var(--accent)" }}
      />
    </Stack>
  );
}
