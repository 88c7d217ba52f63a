import "katex/dist/katex.min.css";
import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import rehypeKatex from "rehype-katex";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import styles from "./markdown.module.css";

/**
 * Markdown with maths. Raw HTML stays text, and an image shows as its description, since loading
 * it would tell its host who is reading. It is large: client code should import it on demand.
 */
export function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div className={styles.prose}>
      <ReactMarkdown
        remarkPlugins={[remarkGfm, remarkMath]}
        rehypePlugins={[
          [rehypeKatex, { strict: "ignore", maxSize: 20, errorColor: "var(--danger)" }],
        ]}
        components={{ h1: "h3", h2: "h3", img: ({ alt }) => alt }}
      >
        {text}
      </ReactMarkdown>
    </div>
  );
}
