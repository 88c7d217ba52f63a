"use client";

import "@/lib/ui/styles/tokens.css";
import "@/lib/ui/styles/base.css";
import type { ReactNode } from "react";
import PageError from "./error";

/** For when the layout itself fails, as it does while the database is down. */
export default function SiteError(): ReactNode {
  return (
    <html lang="en">
      <body>
        <title>Statecraft</title>
        <PageError />
      </body>
    </html>
  );
}
