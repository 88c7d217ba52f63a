"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import styles from "./link.module.css";
import { mayDiscard } from "./forms/unsaved-work";

function Progress(): ReactNode {
  const { pending } = useLinkStatus();
  return pending && <span className={styles.progress} role="progressbar" aria-label="Loading" />;
}

/**
 * Shows a bar while the next page loads. A loading.tsx would send its headers early, and so turn
 * every 404 into a 200. Nothing is prefetched: each page is made for its reader, at some cost.
 */
export function Link({ children, ...rest }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink
      prefetch={false}
      onNavigate={(event) => mayDiscard() || event.preventDefault()}
      {...rest}
    >
      {children}
      <Progress />
    </NextLink>
  );
}
