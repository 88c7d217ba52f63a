// The pages in docs/ are Markdown as GitHub reads it, so their links and anchors follow its rules.
import type { Nodes } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { helpTopicPage, manualPictureRoute } from "../../text/addresses";

export interface ManualSection {
  readonly title: string;
  readonly anchor: string;
  /** Its links, as they are written. */
  readonly links: readonly { readonly title: string; readonly url: string }[];
}

export interface ManualPage {
  /** Its path below docs/, without `.md`. */
  readonly name: string;
  readonly title: string;
  /** The Markdown after the title. */
  readonly body: string;
  readonly sections: readonly ManualSection[];
}

/** A part of a Markdown tree, or of the HTML tree that is made from it. */
interface Part {
  readonly type: string;
  readonly value?: string;
  readonly children?: readonly Part[];
}

export function plainText({ value, children = [] }: Part): string {
  return value ?? children.map(plainText).join("");
}

export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function linksIn(node: Nodes): ManualSection["links"] {
  if (node.type === "link") return [{ title: plainText(node), url: node.url }];
  return "children" in node ? node.children.flatMap(linksIn) : [];
}

/** The page must begin with its title. */
export function readManualPage(name: string, text: string): ManualPage {
  const [title, ...blocks] = unified().use(remarkParse).parse(text).children;
  const sections: { heading: string; blocks: Nodes[] }[] = [];
  for (const block of blocks) {
    const isSection = block.type === "heading" && block.depth === 2;
    if (isSection) sections.push({ heading: plainText(block), blocks: [] });
    else sections.at(-1)?.blocks.push(block);
  }
  return {
    name,
    title: title ? plainText(title) : name,
    body: text.slice(title?.position?.end.offset),
    sections: sections.map(({ heading, blocks }) => ({
      title: heading,
      anchor: anchorOf(heading),
      links: blocks.flatMap(linksIn),
    })),
  };
}

/** Where a link or a picture on the page `from` leads on the site. A file of the source has no address. */
export function siteAddress(from: string, written: string): string | undefined {
  if (/^(#|[a-z]+:)/.test(written)) return written;
  const { pathname, hash } = new URL(written, `file:///docs/${from}`);
  const [, page] = /^\/docs\/(.+)\.md$/.exec(pathname) ?? [];
  const [, picture] = /^\/docs\/images\/([^/]+)$/.exec(pathname) ?? [];
  if (page) return helpTopicPage(page + hash);
  return picture && manualPictureRoute(picture);
}
