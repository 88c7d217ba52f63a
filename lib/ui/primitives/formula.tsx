import "katex/dist/katex.min.css";
import katex from "katex";
import type { ReactNode } from "react";
import { KATEX_OPTIONS } from "../../formats/markdown/dialect";

const ERROR_COLOUR = "var(--danger)";

function htmlOf(tex: string, displayMode: boolean): string | undefined {
  const options = { ...KATEX_OPTIONS, displayMode, throwOnError: false, errorColor: ERROR_COLOUR };
  try {
    return katex.renderToString(tex, options);
  } catch {
    // It is nested too deeply, for one.
    return undefined;
  }
}

/**
 * KaTeX's own HTML, in which it has escaped the writer's text. As elements, each formula would be
 * dozens of them to send and to render for every reader.
 */
export function typeset(tex: string, display: boolean): ReactNode {
  const __html = htmlOf(tex, display);
  if (__html !== undefined) return <span dangerouslySetInnerHTML={{ __html }} />;
  return (
    <span className="katex-error" style={{ color: ERROR_COLOUR }}>
      {tex}
    </span>
  );
}
