import type { ReactElement, ReactNode } from "react";
import ReactMarkdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import {
  anchorOf,
  plainText,
  siteAddress,
  type ManualPage,
} from "../../../formats/markdown/manual";
import styles from "./manual.module.css";

const heading =
  (Tag: "h2" | "h3" | "h4"): Components["h2"] =>
  ({ node, children }) => <Tag id={node && anchorOf(plainText(node))}>{children}</Tag>;

const COMPONENTS: Components = {
  h2: heading("h2"),
  h3: heading("h3"),
  h4: heading("h4"),
  a: ({ href, children }) => (href ? <a href={href}>{children}</a> : children),
  // A phone shows a screenshot too small to read, so it opens by itself.
  img: ({ src, alt }) => (
    <a href={src as string}>
      <img src={src} alt={alt} />
    </a>
  ),
  // What scrolls sideways must be within reach of the keyboard.
  pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
  table: ({ children }) => (
    <div tabIndex={0} className={styles.table}>
      <table>{children}</table>
    </div>
  ),
};

const rendered = new WeakMap<ManualPage, ReactElement>();

function render(page: ManualPage): ReactElement {
  const element =
    rendered.get(page) ??
    ReactMarkdown({
      children: page.body,
      remarkPlugins: [remarkGfm],
      components: COMPONENTS,
      urlTransform: (url) => siteAddress(page.name, url),
    });
  rendered.set(page, element);
  return element;
}

export function ManualText({ page }: { page: ManualPage }): ReactNode {
  return (
    <div className={styles.layout}>
      {page.sections.length > 2 && (
        <nav aria-label="On this page" className={styles.outline}>
          {page.sections.map(({ title, anchor }) => (
            <a key={anchor} href={`#${anchor}`}>
              {title}
            </a>
          ))}
        </nav>
      )}
      <article className={styles.text}>{render(page)}</article>
    </div>
  );
}
