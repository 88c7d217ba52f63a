// Next sends this with every page. As a client component it is only named there.
"use client";

import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { homePage } from "@/lib/text/addresses";
import { buttonClass } from "@/lib/ui/primitives/button";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";

export default function NotFound(): ReactNode {
  return (
    <Page>
      <EmptyState
        asPage
        icon={SearchX}
        title="Page not found"
        action={
          <Link href={homePage()} className={buttonClass()}>
            Go to the start
          </Link>
        }
      >
        This page does not exist, has not opened yet, or is not open to your account.
      </EmptyState>
    </Page>
  );
}
