import type { ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Card } from "../../primitives/card";
import { Hint } from "../../primitives/stack";
import { Modes } from "../../kind-parts/author-fields/choices";
import { AnySourceAt } from "../../kind-parts/author-fields/context-free-fields";
import { useField } from "../../kind-parts/author-fields/form-context";
import { WordsAt } from "../../kind-parts/author-fields/list-fields";
import type { Fields } from "../../kind-parts/author-fields/paths";
import { GroupIssues } from "../../kind-parts/author-fields/issue-anchor";
import {
  FAMILY,
  FamilyFields,
  NFA_DIALS,
  RecipeFields,
} from "../../kind-parts/author-fields/recipe-fields";
import { NumberAt } from "../../kind-parts/author-fields/simple-fields";
import { OneLanguage, writtenMode } from "../../kind-parts/author-fields/one-language";

const WRITTEN = writtenMode({ words: [], find: undefined });
const OF_FAMILY = { ...FAMILY, fields: { ...FAMILY.fields, find: undefined } };
const RANDOM = {
  id: "generated",
  label: "An NFA for each student",
  fields: { variants: { states: 4 }, find: undefined },
};

const LISTED = { id: "listed", label: "Say yes or no to words", fields: { words: [] } };
const CHOSEN = { ...LISTED, id: "chosen", fields: {} };
const FOUND = {
  id: "found",
  label: "Find their own words",
  fields: { find: { accept: 3, reject: 3 } },
};

export function WordsForm(): ReactNode {
  const { value: variants } = useField<Fields>(["variants"]);
  const finds = useField(["find"]).value !== undefined;
  const mode = !variants ? WRITTEN : "family" in variants ? OF_FAMILY : RANDOM;
  const listed = variants ? CHOSEN : LISTED;
  return (
    <>
      <Card title="The language">
        <Modes label="Variants" options={[WRITTEN, OF_FAMILY, RANDOM]} current={mode} />
        {mode === WRITTEN && <OneLanguage Field={AnySourceAt} />}
        {mode === OF_FAMILY && <FamilyFields />}
        {mode === RANDOM && <RecipeFields dials={NFA_DIALS} />}
      </Card>
      <Card title="The task">
        <Modes label="Students" options={[listed, FOUND]} current={finds ? FOUND : listed} />
        {finds && (
          <FieldGrid>
            <NumberAt path={["find", "accept"]} label="Words in the language" />
            <NumberAt path={["find", "reject"]} label="Words not in it" />
            <NumberAt path={["find", "minLength"]} label="Least length" placeholder="0" />
          </FieldGrid>
        )}
        <GroupIssues path={["find"]} />
        {!finds && variants && (
          <Hint>Each student gets ten words, of which about half are members.</Hint>
        )}
        {!finds && !variants && <WordsAt path={["words"]} label="The words to ask about" />}
      </Card>
    </>
  );
}
