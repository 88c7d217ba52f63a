"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useTransition, type ReactNode } from "react";
import { withQuery, type Query } from "../../../../text/addresses";
import styles from "./gradebook.module.css";

const TYPING_PAUSE_MS = 250;

interface FilterBarProps {
  path: string;
  /** What the address holds now. The fields are named after its parts. */
  query: Query;
  /** What the filters have found. */
  summary?: string;
  children: ReactNode;
}

/** Keeps its fields in the address, so that going back from a student finds the same rows. */
export function FilterBar({ path, query, summary, children }: FilterBarProps): ReactNode {
  const router = useRouter();
  const [busy, startTransition] = useTransition();
  const form = useRef<HTMLFormElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const fields = (): HTMLInputElement[] => [
    ...form.current!.querySelectorAll<HTMLInputElement>("[name]"),
  ];

  function apply(): void {
    clearTimeout(timer.current);
    const chosen = Object.fromEntries(fields().map(({ name, value }) => [name, value]));
    const address = withQuery(path, { ...query, ...chosen, page: undefined });
    startTransition(() => router.replace(address, { scroll: false }));
  }

  useEffect(() => () => clearTimeout(timer.current), []);
  useEffect(() => {
    // A link has changed the address. Whoever is still typing is ahead of it.
    if (form.current?.contains(document.activeElement)) return;
    for (const field of fields()) field.value = String(query[field.name] ?? "");
  }, [query]);

  return (
    <form
      ref={form}
      role="search"
      className={styles.filters}
      onChange={() => {
        clearTimeout(timer.current);
        timer.current = setTimeout(apply, TYPING_PAUSE_MS);
      }}
      onSubmit={(event) => {
        event.preventDefault();
        apply();
      }}
    >
      {children}
      <p role="status">{busy ? "Loading…" : summary}</p>
    </form>
  );
}
