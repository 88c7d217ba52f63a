import type { ReactNode } from "react";
import type { AnswerType, Preset } from "../../../exercises/kinds/construct/shapes";
import { ANSWERS_OF } from "../../../exercises/kinds/construct/spec";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Card } from "../../primitives/card";
import { FlagAt, Modes } from "../../kind-parts/author-fields/choices";
import { useField, useForm } from "../../kind-parts/author-fields/form-context";
import type { Fields } from "../../kind-parts/author-fields/paths";
import { GroupIssues } from "../../kind-parts/author-fields/issue-anchor";
import {
  FAMILY,
  FamilyFields,
  NFA_DIALS,
  RecipeFields,
  SAME,
  type Dial,
} from "../../kind-parts/author-fields/recipe-fields";
import { NumberAt, SelectAt } from "../../kind-parts/author-fields/simple-fields";
import { KnownMistakes } from "../../kind-parts/author-fields/known-mistakes";
import { BLANK, SourceAt } from "../../kind-parts/author-fields/source-field";
import { withField } from "../../kind-parts/author-fields/work-edits";
import { ConstructLanguage } from "./author-language";

const ANSWERS = { dfa: "A DFA", nfa: "An NFA", regex: "A regular expression" };

const CONSTRUCTIONS = {
  "": "None: any NFA for the language",
  any: "The course's book, or another",
  thompson: "Thompson's (Hopcroft)",
  sipser: "Sipser's",
  linz: "Linz's",
};

const RULES_OF: Record<AnswerType, readonly string[]> = {
  dfa: ["complete", "maxStates"],
  nfa: ["epsilon", "thompson", "construction", "maxStates"],
  regex: ["maxLength"],
};

const RECIPES: Partial<Record<Preset, { first: Fields; dials: readonly Dial[] }>> = {
  convert: { first: { states: 4 }, dials: NFA_DIALS },
  "remove-epsilon": { first: { states: 4, epsilonMoves: 2 }, dials: NFA_DIALS },
  "from-regex": { first: { symbols: 5 }, dials: ["symbols", "minimal"] },
  "to-regex": { first: { states: 3 }, dials: ["states", "minimal"] },
  minimize: { first: { states: 6 }, dials: ["states", "minimal"] },
};

function AnswerChoice({ preset }: { preset: Preset }): ReactNode {
  const { edit } = useForm();
  const allowed = ANSWERS_OF[preset];
  const { value: answer = allowed[0] } = useField<AnswerType>(["answer"]);
  const { value: rules = {} } = useField<Fields>(["rules"]);
  const types = [...new Set([...allowed, answer])];
  const choose = (type: string): void => {
    const kept = Object.entries(rules).filter(([rule]) =>
      RULES_OF[type as AnswerType].includes(rule),
    );
    edit((work) =>
      withField(withField(work, ["answer"], type), ["rules"], Object.fromEntries(kept)),
    );
  };
  return (
    types.length > 1 && (
      <SelectAt
        path={["answer"]}
        label="Students build"
        options={Object.fromEntries(types.map((type) => [type, ANSWERS[type]]))}
        onChoose={choose}
      />
    )
  );
}

function Language({ preset }: { preset: Preset }): ReactNode {
  const { value: variants } = useField<Fields>(["variants"]);
  const recipe = RECIPES[preset];
  const blank =
    preset === "describe"
      ? { key: BLANK.regex }
      : { given: [preset === "from-regex" ? BLANK.regex : BLANK.machine] };
  const owned = {
    given: undefined,
    key: undefined,
    secondKey: undefined,
    examples: undefined,
    knownMistakes: undefined,
  };
  const written = {
    id: "written",
    label: SAME,
    fields: { ...owned, variants: undefined, ...blank },
  };
  const generated = recipe
    ? { id: "generated", label: "Generated for each student", fields: { variants: recipe.first } }
    : FAMILY;
  const current = variants && !("parameters" in variants) ? generated : written;
  return (
    <Card title={preset === "describe" ? "The language" : "What students are given"}>
      {preset === "describe" && <AnswerChoice preset={preset} />}
      {(recipe !== undefined || preset === "describe" || current === generated) && (
        <Modes label="Variants" options={[written, generated]} current={current} />
      )}
      {current === written && <ConstructLanguage preset={preset} />}
      {current === generated && (recipe ? <RecipeFields dials={recipe.dials} /> : <FamilyFields />)}
    </Card>
  );
}

function Rules({ preset }: { preset: Preset }): ReactNode {
  const { value: answer = ANSWERS_OF[preset][0] } = useField<AnswerType>(["answer"]);
  const { value: rules = {} } = useField<Fields>(["rules"]);

  const applies = RULES_OF[answer].filter((rule) =>
    rule === "construction"
      ? preset === "from-regex"
      : preset !== "remove-epsilon" || rule === "maxStates",
  );
  const shows = (rule: string): boolean => applies.includes(rule) || rule in rules;
  return (
    <Card title="Rules and scoring">
      <FieldGrid>
        {preset !== "describe" && <AnswerChoice preset={preset} />}
        {shows("construction") && (
          <SelectAt
            path={["rules", "construction"]}
            label="Construction to follow"
            options={CONSTRUCTIONS}
          />
        )}
        {shows("maxStates") && (
          <NumberAt
            path={["rules", "maxStates"]}
            label="States, at most"
            hint="Optional. One dead state is not counted."
          />
        )}
        {shows("maxLength") && (
          <NumberAt
            path={["rules", "maxLength"]}
            label="Symbols, at most"
            hint="Optional. Operators and brackets are not counted."
          />
        )}
        <NumberAt
          path={["cap"]}
          percent
          label="Partial credit, at most (%)"
          placeholder="80"
          max={95}
          hint="For a wrong answer that comes close. 0 means all or nothing."
        />
      </FieldGrid>
      {shows("complete") && (
        <FlagAt
          path={["rules", "complete"]}
          label="Require a move on every symbol, and so the dead state"
        />
      )}
      {shows("epsilon") && (
        <FlagAt path={["rules", "epsilon"]} ticked={false} label="Forbid ε-moves" />
      )}
      {shows("thompson") && (
        <FlagAt
          path={["rules", "thompson"]}
          label="Require Thompson's shape: no move into the one start state, or out of the one accepting state"
        />
      )}
      <GroupIssues path={["rules"]} />
    </Card>
  );
}

export function ConstructForm(): ReactNode {
  const { value: preset = "describe" } = useField<Preset>(["preset"]);
  const { value: variants } = useField<Fields>(["variants"]);
  return (
    <>
      <Language preset={preset} />
      <Rules preset={preset} />
      {(!variants || "parameters" in variants) && (
        <KnownMistakes blank={BLANK.regex}>
          {(path, label) => <SourceAt path={path} label={label} />}
        </KnownMistakes>
      )}
    </>
  );
}
