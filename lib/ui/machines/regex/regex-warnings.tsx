import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import { Callout } from "../../primitives/callout";

const MOST_LISTED = 5;

interface RegexWarningsProps {
  texts: readonly string[];
  alphabet: readonly string[];
  notation: Notation;
}

/** For a table of expressions, whose cells have no room to say how they are read. */
export function RegexWarnings({ texts, alphabet, notation }: RegexWarningsProps): ReactNode {
  const warnings = [...new Set(texts)].flatMap((text) => {
    const reading = parseRegex(text, { ...notation, alphabet });
    return reading.ok ? reading.warnings.map(({ message }) => ({ text, message })) : [];
  });
  if (warnings.length === 0) return null;
  return (
    <Callout tone="warning" role="status" title="Check how these are read">
      {warnings.slice(0, MOST_LISTED).map(({ text, message }) => (
        <p key={text + message}>
          In <code>{text}</code>, {message}
        </p>
      ))}
    </Callout>
  );
}
