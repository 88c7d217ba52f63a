import type { ReactNode } from "react";
import { LEFT_EDGE_NAMES } from "../../../text/turing-wording";
import { DEFAULT_STEP_LIMIT, LARGEST_STEP_LIMIT } from "../../../turing/run";
import { Modes, Optional } from "../../kind-parts/author-fields/choices";
import { useForm } from "../../kind-parts/author-fields/form-context";
import { KnownMistakes } from "../../kind-parts/author-fields/known-mistakes";
import { ExampleFields } from "../../kind-parts/author-fields/language-fields";
import { AlphabetField, ListAt } from "../../kind-parts/author-fields/list-fields";
import { NumberAt, SelectAt, TextAt } from "../../kind-parts/author-fields/simple-fields";
import { TuringAt, useBlankTuring } from "../../kind-parts/author-fields/turing-field";
import { Card } from "../../primitives/card";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Stack } from "../../primitives/stack";
import { KeyAt } from "./author-key";

const DECIDE = {
  id: "decide",
  label: "Decide a language",
  fields: { task: undefined, examples: undefined },
};
const COMPUTE = {
  id: "compute",
  label: "Compute a function",
  fields: { task: "compute", examples: undefined, inputs: undefined, output: undefined },
};
const OUTPUTS = {
  "": "Either of the two",
  tape: "All that is on the tape",
  head: "From the head to the next blank",
};

function byCommas(text: string): string[] {
  return text
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean);
}

function Rules({ computes }: { computes: boolean }): ReactNode {
  return (
    <Stack gap={3}>
      <FieldGrid>
        <SelectAt
          path={["leftEdge"]}
          label="The tape of an answer"
          options={{ "": "As each student chooses", ...LEFT_EDGE_NAMES }}
        />
        <NumberAt path={["tapes"]} label="Most tapes" placeholder="1" min={1} max={5} />
        {computes && <SelectAt path={["output"]} label="The output is" options={OUTPUTS} />}
      </FieldGrid>
      <FieldGrid>
        <NumberAt
          path={["stepLimit"]}
          label="Most steps on a word"
          placeholder={String(DEFAULT_STEP_LIMIT)}
          max={LARGEST_STEP_LIMIT}
        />
        <NumberAt path={["longest"]} label="Length of the longest test" placeholder="30" />
        <NumberAt
          path={["cap"]}
          label="Most for a wrong answer, in percent"
          placeholder="80"
          percent
        />
      </FieldGrid>
      <ListAt
        path={["longWords"]}
        label="Further words to test"
        hint="Optional and hidden, with commas between them, such as a^8 b^8 c^8. Their neighbours are tested too."
        read={byCommas}
      />
    </Stack>
  );
}

export function TuringForm(): ReactNode {
  const { task, key } = useForm().work.problem.spec;
  const computes = task === "compute";
  const blank = useBlankTuring();
  const copy = typeof key === "object" && key !== null && "turing" in key ? key : blank;
  return (
    <>
      <Card title="What the machine must do">
        <Modes
          label="Students' machines"
          options={[DECIDE, COMPUTE]}
          current={computes ? COMPUTE : DECIDE}
        />
        <FieldGrid>
          <AlphabetField hint="The input symbols. A machine may write others too." />
          {computes && (
            <TextAt
              optional
              code
              path={["inputs"]}
              label="The inputs"
              hint="Optional: a regular expression, in which + is union. By default, all words."
            />
          )}
        </FieldGrid>
        <KeyAt path={["key"]} label="The key" computes={computes} />
        {computes ? (
          <ListAt
            path={["examples", "outputs"]}
            label="Examples"
            hint="With commas between them, such as 011 -> 100."
            read={byCommas}
          />
        ) : (
          <ExampleFields />
        )}
        <Optional field="secondKey" label="Check it against a second key" first={blank}>
          <KeyAt path={["secondKey"]} label="The second key" computes={computes} />
        </Optional>
        <Optional field="given" label="Give students a faulty machine to repair" first={copy}>
          <TuringAt path={["given"]} label="The faulty machine" />
        </Optional>
      </Card>
      <Card title="Rules and credit">
        <Rules computes={computes} />
      </Card>
      <KnownMistakes blank={computes ? blank : { pattern: "" }}>
        {(path, label) => <KeyAt {...{ path, label, computes }} />}
      </KnownMistakes>
    </>
  );
}
