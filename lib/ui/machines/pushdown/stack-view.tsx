import { useId, type ReactNode } from "react";
import { showWord, type Notation } from "../../../automata/notation";
import type { Branch } from "../../../context-free/pushdown/branches";
import type { Configuration } from "../../../context-free/pushdown/configuration";
import { printStack, type LabelStyle } from "../../../context-free/pushdown/label";
import { counted } from "../../../text/wording";
import { shortened } from "../regex/shortened";
import { Strip } from "../simulator/strip";
import { Tape } from "../simulator/tape";
import type { Playback } from "../simulator/use-playback";
import styles from "./stack-view.module.css";
import type { Trace } from "./trace";

const MOST = { cells: 60, branches: 30, characters: 24 };

const FATES: Readonly<Record<Branch["fate"], string>> = {
  "goes-on": "Goes on",
  accepts: "Accepts",
  stuck: "Stuck",
  repeats: "Met before",
  cut: "Not listed further",
};

interface StackViewProps {
  symbols: readonly string[];
  trace: Trace;
  playback: Playback;
  style: LabelStyle & { readonly notation: Notation };
  onFollow: (branch: Branch) => void;
}

const isSame = (a: Configuration, b: Configuration): boolean =>
  a.state === b.state && a.read === b.read && a.stack.join("\0") === b.stack.join("\0");

function BranchList({
  symbols,
  trace,
  playback: { at },
  style,
  onFollow,
}: StackViewProps): ReactNode {
  const group = useId();
  const { steps } = trace.all;
  const all = steps[at] ?? [];
  const here = trace.path[at]!;
  const followed =
    all.find((branch) => branch === here) ?? all.find((branch) => isSame(branch, here));
  const shown = all.filter((branch, row) => row < MOST.branches || branch === followed);
  const isPartial = steps.slice(0, at).some((step) => step.some(({ fate }) => fate === "cut"));
  const count =
    all.length === 0 ? "not listed this far" : `${isPartial ? "at least " : ""}${all.length}`;
  return (
    <details className={styles.branches}>
      <summary>
        Branches after {counted(at, "move")}: {count}
      </summary>
      {all.length > 0 && (
        <div tabIndex={0} role="group" aria-label="Branches">
          <table>
            <thead>
              <tr>
                {["State", "Still to read", "Stack", "Then"].map((head) => (
                  <th key={head} scope="col">
                    {head}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((branch, row) => (
                <tr key={row} aria-current={branch === followed || undefined}>
                  <td>
                    <label>
                      <input
                        type="radio"
                        name={group}
                        aria-label={`Follow branch ${row + 1}`}
                        checked={branch === followed}
                        onChange={() => onFollow(branch)}
                      />
                      {branch.state}
                    </label>
                  </td>
                  <td>
                    {shortened(
                      showWord(symbols.slice(branch.read).join(""), style.notation),
                      MOST.characters,
                    )}
                  </td>
                  <td>
                    {shortened(
                      printStack(branch.stack.slice(0, MOST.cells), style),
                      MOST.characters,
                    )}
                  </td>
                  <td>{FATES[branch.fate]}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {all.length > shown.length && <p>And {all.length - shown.length} more.</p>}
        </div>
      )}
    </details>
  );
}

/** The word and the stack on the branch that is followed, and the other branches beside it. */
export function StackView(props: StackViewProps): ReactNode {
  const { symbols, trace, playback, style } = props;
  const { stack } = trace.path[playback.at]!;
  const below = stack.length - MOST.cells;
  const cells = [...stack.slice(0, MOST.cells), ...(below > 0 ? [`${below} more`] : [])];
  return (
    <>
      <Tape {...{ symbols, playback }} frames={trace.path} notation={style.notation} />
      <div className={styles.stack}>
        <span>{stack.length > 0 ? "Stack, top first" : "The stack is empty."}</span>
        {stack.length > 0 && (
          <Strip name="Stack" symbols={cells} first={0} head={0} headName="top" />
        )}
      </div>
      {trace.all.steps.some((step) => step.length > 1) && <BranchList {...props} />}
    </>
  );
}
