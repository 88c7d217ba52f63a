import katex from "katex";
import type { Nodes } from "mdast";
import { quote } from "../../text/wording";
import { KATEX_OPTIONS, partsOf } from "./dialect";
import { pictureNameAt } from "./picture-names";

const MOST_FAULTS = 5;

/** What a reader of the text will not get to see, in sentences for its author. */
export function markdownFaults(text: string): string[] {
  try {
    return [...new Set(partsOf(text).flatMap((part) => faultOf(part) ?? []))].slice(0, MOST_FAULTS);
  } catch (error) {
    if (error instanceof RangeError) return ["The text is nested too deeply to be shown."];
    throw error;
  }
}

function faultOf(part: Nodes): string | undefined {
  switch (part.type) {
    case "image":
    case "imageReference":
      if ("url" in part && pictureNameAt(part.url)) return undefined;
      return `The picture ${quote(part.alt || ("url" in part ? part.url : part.identifier))} cannot be shown, since pictures are not loaded from other sites or from files.`;
    case "html":
      if (!/<(?:img|svg|math)\b/i.test(part.value)) return undefined;
      return "A picture or formula in HTML cannot be shown, since HTML stays text.";
    case "code":
      if (part.lang === "math") return formulaFault(part.value, true);
      if (!/^(?:mermaid|tikz|dot|graphviz|plantuml)$/i.test(part.lang ?? "")) return undefined;
      return `The ${part.lang} diagram is shown as code, not as a picture.`;
    case "math":
      return formulaFault(part.value, true);
    case "inlineMath":
      return formulaFault(
        part.value,
        String(part.data?.hProperties?.className).includes("display"),
      );
    case "text": {
      const command = /\\(?:begin\{\w+\*?\}|[a-zA-Z]{2,})/.exec(part.value)?.[0];
      return command && `${quote(command)} is shown as it was typed. Put maths between $ signs.`;
    }
    default:
      return undefined;
  }
}

function formulaFault(formula: string, displayMode: boolean): string | undefined {
  const lead = `The formula ${quote(formula.trim())} cannot be shown.`;
  if (/\\includegraphics\b/.test(formula)) return `${lead} It cannot hold a picture.`;
  try {
    katex.renderToString(formula, { ...KATEX_OPTIONS, displayMode, output: "mathml" });
    return undefined;
  } catch (error) {
    return error instanceof katex.ParseError ? `${lead} ${error.rawMessage}.` : lead;
  }
}
