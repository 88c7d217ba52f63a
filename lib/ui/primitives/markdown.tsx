import "katex/dist/katex.min.css";
import { LRUCache } from "lru-cache";
import type { ReactElement, ReactNode } from "react";
import ReactMarkdown, { type Options } from "react-markdown";
import rehypeKatex from "rehype-katex";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import styles from "./markdown.module.css";

const OPTIONS: Options = {
  remarkPlugins: [remarkGfm, remarkMath],
  rehypePlugins: [[rehypeKatex, { strict: "ignore", maxSize: 20, errorColor: "var(--danger)" }]],
  components: { h1: "h3", h2: "h3", img: ({ alt }) => alt },
};

/** A whole class reads the same statement. The size counts characters of the source. */
const rendered = new LRUCache<string, ReactElement>({
  maxSize: 100_000,
  sizeCalculation: (_element, text) => 100 + text.length,
  memoMethod: (text) => ReactMarkdown({ ...OPTIONS, children: text }),
});

/**
 * Markdown with maths. Raw HTML stays text, and an image shows as its description, since loading
 * it would tell its host who is reading. It is large: client code should import it on demand.
 */
export function Markdown({ text }: { text: string }): ReactNode {
  return <div className={styles.prose}>{rendered.memo(text)}</div>;
}
