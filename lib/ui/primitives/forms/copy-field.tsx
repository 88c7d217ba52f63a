"use client";

import { Copy } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../button";
import { TextField } from "../field";
import { Row, Stack } from "../stack";

export interface Copyable {
  readonly label: string;
  readonly value: string;
  readonly hint?: string;
}

interface CopyFieldProps extends Copyable {
  autoFocus?: boolean;
  /** More buttons. */
  children?: ReactNode;
}

export function CopyField({ children, ...field }: CopyFieldProps): ReactNode {
  const [said, setSaid] = useState({ about: "", text: "" });
  // There is no clipboard on a site without HTTPS, and a browser may refuse it anywhere.
  async function copy(): Promise<void> {
    const about = field.value;
    try {
      await navigator.clipboard.writeText(about);
      setSaid({ about, text: "Copied." });
    } catch {
      setSaid({ about, text: "The browser did not allow it. Select it and copy it yourself." });
    }
  }
  return (
    <Stack gap={3}>
      <TextField code readOnly onFocus={(event) => event.target.select()} {...field} />
      <Row>
        <Button variant="primary" onClick={() => void copy()}>
          <Copy /> Copy the {field.label.toLowerCase()}
        </Button>
        {children}
        <p role="status">{said.about === field.value && said.text}</p>
      </Row>
    </Stack>
  );
}
