import type { ElementContent } from "hast";
import { LRUCache } from "lru-cache";
import type { ReactElement, ReactNode } from "react";
import ReactMarkdown, { type Options } from "react-markdown";
import { PLUGINS, standardMarkdown } from "../../formats/markdown/dialect";
import { markdownFaults } from "../../formats/markdown/faults";
import { Callout } from "./callout";
import { classNames } from "./class-names";
import { typeset } from "./formula";
import styles from "./markdown.module.css";
import { Sentence } from "./sentence";
import { pictureNameAt } from "../../formats/markdown/picture-names";
import { pictureRoute } from "../../text/addresses";

/** Each formula is typeset once, for as long as its text stays among the `rendered`. */
const formulas = new WeakMap<object, ReactNode>();

/** remark-math leaves a formula as code in the language `math`. */
function formulaIn(code: ElementContent | undefined, isBlock: boolean): ReactNode {
  if (code?.type !== "element") return undefined;
  const classes = String(code.properties.className).split(",");
  if (!classes.includes("language-math")) return undefined;
  if (!formulas.has(code)) {
    const tex = code.children.map((part) => (part.type === "text" ? part.value : "")).join("");
    formulas.set(code, typeset(tex, isBlock || classes.includes("math-display")));
  }
  return formulas.get(code);
}

const OPTIONS: Options = {
  remarkPlugins: PLUGINS,
  components: {
    pre: ({ node, children }) => formulaIn(node?.children[0], true) ?? <pre>{children}</pre>,
    code: ({ node, ...code }) => formulaIn(node, false) ?? <code {...code} />,
    h1: "h3",
    h2: "h3",
    img: ({ alt, src }) => {
      const name = typeof src === "string" && pictureNameAt(src);
      if (name) return <img src={pictureRoute(name)} alt={alt} className={styles.picture} />;
      return <span className={styles.missing}>[Picture not shown{alt && `: ${alt}`}]</span>;
    },
  },
};

/** A whole class reads the same statement. The size counts characters of the source. */
const rendered = new LRUCache<string, ReactElement>({
  maxSize: 100_000,
  sizeCalculation: (_element, text) => 100 + text.length,
  memoMethod: (text) => ReactMarkdown({ ...OPTIONS, children: standardMarkdown(text) }),
});

export interface MarkdownProps {
  text: string;
  /** For a comment: in the type of its surroundings, and with its line ends. */
  compact?: boolean;
  /** For the text's author: lists the pictures and formulas that cannot be shown. */
  withFaults?: boolean;
}

/**
 * Markdown with maths. Raw HTML stays text, and an image that was not uploaded shows as its
 * description, since loading it would tell its host who is reading. It is large: client code should import it on demand.
 */
export function Markdown({ text, compact, withFaults }: MarkdownProps): ReactNode {
  const faults = withFaults ? markdownFaults(text) : [];
  return (
    <div className={classNames(styles.prose, compact && styles.compact)}>
      {rendered.memo(text)}
      {faults.length > 0 && (
        <Callout tone="warning" role="status">
          {faults.map((fault) => (
            <p key={fault}>
              <Sentence text={fault} />
            </p>
          ))}
        </Callout>
      )}
    </div>
  );
}
