import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import type { LanguageComparison } from "../../../languages/contract";
import { counted, quoteWord } from "../../../text/wording";
import { Callout } from "../../primitives/callout";
import { Sentence } from "../../primitives/sentence";

export function NotCompared({ obstacle }: { obstacle: string }): ReactNode {
  return (
    <Callout tone="warning" role="status">
      <p>
        <Sentence text={obstacle} />
      </p>
    </Callout>
  );
}

/** Without `upTo`, the languages were proved equal. */
export function Agreeing({ upTo }: { upTo?: number }): ReactNode {
  return upTo === undefined ? (
    <Callout tone="success" role="status" title="A and B are the same language">
      They agree on every word, of whatever length.
    </Callout>
  ) : (
    <Callout tone="success" role="status" title="A and B agree as far as they were checked">
      {`They agree on every word of up to ${counted(upTo, "symbol")}. That is not a proof.`}
    </Callout>
  );
}

export function Differing(props: {
  difference: Extract<LanguageComparison, { equal: false }>;
  notation: Notation;
  isShortest?: boolean;
}): ReactNode {
  const { witness, acceptedBy } = props.difference;
  const [has, lacks] = acceptedBy === "left" ? ["A", "B"] : ["B", "A"];
  const shortest = props.isShortest ? " No shorter word tells them apart." : "";
  return (
    <Callout role="status" title="A and B differ">
      <p>
        <Sentence
          text={`${quoteWord(witness, props.notation)} is in ${has} but not in ${lacks}.${shortest}`}
        />
      </p>
    </Callout>
  );
}
