import { parse, type DefaultTreeAdapterTypes as Html } from "parse5";
import { LimitError } from "../../automata/budget";
import { CommandError } from "../exit";

const BLOCKS = /^(?:p|div|br|li|tr|pre|h\d|table|blockquote)$/;
/** What is struck out is withdrawn. */
const UNSEEN = /^(?:head|script|style|s|del|strike|annotation)$/;
const DEEPEST = 100;
const LONGEST = 200_000;

/** The text of an answer that was typed into an LMS's text box, which saves it as HTML. */
export function typedAnswer(html: string): string {
  if (html.length > LONGEST) {
    throw new LimitError("The typed answer is over the limit of 200,000 characters.", LONGEST);
  }
  return textOf(parse(html), 0).replaceAll("\u00a0", " ");
}

function textOf(node: Html.Node, depth: number): string {
  if (depth > DEEPEST) {
    throw new LimitError(`The page is nested deeper than the limit of ${DEEPEST}.`, DEEPEST);
  }
  if ("value" in node) {
    const isKept = /^(?:pre|code|body)$/.test(node.parentNode?.nodeName ?? "");
    return isKept ? node.value : node.value.replace(/\s*\n\s*/g, " ");
  }
  if (!("childNodes" in node) || UNSEEN.test(node.nodeName)) return "";
  const attribute = (name: string): string | undefined =>
    "attrs" in node ? node.attrs.find((attr) => attr.name === name)?.value : undefined;
  // Canvas heads the page with "Assignment: Student".
  if (
    node.nodeName === "h1" &&
    node.childNodes.some((part) => "value" in part && /:\s/.test(part.value))
  )
    return "";
  // Canvas repeats each formula for screen readers.
  if (attribute("class")?.includes("hidden-readable")) return "";
  if (attribute("style")?.includes("line-through")) return "";
  if (node.nodeName === "img") return attribute("data-equation-content") ?? byHand("a picture");
  if (node.nodeName === "math") byHand("a formula in MathML");

  const isTable = /^t(?:able|head|body|r)$/.test(node.nodeName);
  const children = node.childNodes.filter((child) => !isTable || "attrs" in child);
  const parts = children.map((child) => textOf(child, depth + 1));
  if (node.nodeName === "tr") return `${parts.map(asCell).join("\t")}\n`;
  const text = parts.join("");
  if (node.nodeName === "sup" && text.trim() !== "") return `<sup>${text}</sup>`;
  return BLOCKS.test(node.nodeName) ? `\n${text}\n` : text;
}

function asCell(text: string): string {
  return text
    .replace(/<\/?sup>/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function byHand(what: string): never {
  throw new CommandError(`The typed answer holds ${what}. Please mark it by hand.`);
}
