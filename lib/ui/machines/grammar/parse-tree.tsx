import { useMemo, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import type { Grammar, ParseTree } from "../../../context-free/grammar";
import { showSymbol } from "../../../drawing/labels";
import { counted } from "../../../text/wording";
import { Hint } from "../../primitives/stack";
import styles from "./parse-tree.module.css";
import { bracketed, layOutTree } from "./tree-layout";

const MOST_NODES = 2000;
const LEVEL = 46;
const NODE_HEIGHT = 26;
/** Below this the text is too small to read, so the picture scrolls instead. */
const SMALLEST_SCALE = 0.7;

interface ParseTreeProps {
  tree: ParseTree;
  label: string;
  notation: Notation;
  /** For a tree that is not finished: it tells which leaves are variables. */
  grammar?: Pick<Grammar, "variables">;
}

export function ParseTreeView({ tree, label, notation, grammar }: ParseTreeProps): ReactNode {
  const { emptyWord } = notation;
  const { nodes, width } = useMemo(() => {
    const variables = new Set(grammar?.variables);
    const textOf = (symbol: string): string => (symbol.trim() ? symbol : showSymbol(symbol));
    return layOutTree(tree, { textOf, isVariable: (name) => variables.has(name), emptyWord });
  }, [tree, grammar, emptyWord]);
  if (nodes.length > MOST_NODES) {
    return <Hint>With {counted(nodes.length, "node")}, the parse tree is too large to draw.</Hint>;
  }
  const top = (depth: number): number => 2 + depth * LEVEL;
  const height = top(Math.max(...nodes.map(({ depth }) => depth))) + NODE_HEIGHT + 2;
  const branches = nodes.map(({ x, depth, parentX }) =>
    parentX === undefined ? "" : `M${parentX} ${top(depth - 1) + NODE_HEIGHT}L${x} ${top(depth)}`,
  );
  return (
    <div className={styles.frame} tabIndex={0} role="group" aria-label="Picture">
      <svg
        role="img"
        aria-label={label}
        viewBox={`0 0 ${width} ${height}`}
        style={{ minWidth: width * SMALLEST_SCALE, maxWidth: width }}
      >
        <desc>{bracketed(nodes)}</desc>
        <path d={branches.join("")} />
        {nodes.map((node, index) => (
          <g
            key={index}
            className={styles[node.role]}
            transform={`translate(${node.x} ${top(node.depth)})`}
          >
            <rect
              x={-node.width / 2}
              width={node.width}
              height={NODE_HEIGHT}
              rx={node.role === "variable" ? NODE_HEIGHT / 2 : 4}
            />
            <text y={NODE_HEIGHT / 2}>{node.text}</text>
          </g>
        ))}
      </svg>
    </div>
  );
}
