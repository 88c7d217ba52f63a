"use client";

import { SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../primitives/button";
import { THEME_COOKIE } from "./theme";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** Switching back to what the system prefers also goes back to following it. */
function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  if (next === system) delete dataset.theme;
  else dataset.theme = next;
  document.cookie = `${THEME_COOKIE}=${dataset.theme ?? ""}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function ThemeButton(): ReactNode {
  const label = "Switch between light and dark";
  return (
    <Button variant="quiet" size="icon" aria-label={label} title={label} onClick={switchTheme}>
      <SunMoon />
    </Button>
  );
}
