"use client";

import { useState, type ReactNode } from "react";
import type { AssignmentSettings } from "../../../server/assignments/assignment-settings";
import type { CourseSummary } from "../../../server/courses/list-courses";
import { FormText } from "../../primitives/forms/action-form";
import { Checkbox, Radio } from "../../primitives/field";
import { HelpLink } from "../../primitives/help-link";
import { Hint, Row, Stack } from "../../primitives/stack";
import styles from "./assignment-fields.module.css";
import {
  ASSIGNMENT_KINDS,
  FOR_EVERY_KIND,
  USUAL_SETTINGS,
  type SettingName,
} from "./assignment-kinds";
import { SettingField } from "./setting-field";
import { Fold } from "../../primitives/fold";
import { InstructionsField } from "./instructions-field";

type Kind = keyof typeof ASSIGNMENT_KINDS;

interface AssignmentFieldsProps {
  settings?: AssignmentSettings;
  course: Pick<CourseSummary, "id" | "timeZone" | "lateDays">;
}

export function AssignmentFields({ settings, course }: AssignmentFieldsProps): ReactNode {
  const [kind, setKind] = useState<Kind>(
    settings?.isQuiz ? "quiz" : settings?.isPractice ? "practice" : "homework",
  );
  // In a new assignment, a setting follows the kind until something is typed in it.
  const [typed, setTyped] = useState<Partial<Record<SettingName, string>>>({});
  const { hint, first, folded, presets } = ASSIGNMENT_KINDS[kind];
  const values = settings ?? { ...USUAL_SETTINGS, ...presets };
  const inGroups = Boolean(typed.groupSize ?? values.groupSize);

  const fields = (names: readonly SettingName[]): ReactNode => (
    <div className={styles.fields}>
      {names
        .filter((name) => name !== "groupsMadeBy" || inGroups)
        .map((name) => (
          <SettingField
            key={name}
            name={name}
            value={typed[name] ?? String(values[name] ?? "")}
            onChange={(value) => setTyped({ ...typed, [name]: value })}
            // Holding the marks does this better, so it stays only where it was chosen.
            without={settings?.feedbackLevel === "receipt" ? undefined : "receipt"}
          />
        ))}
    </div>
  );
  const clock = <Hint>Times are in {course.timeZone}.</Hint>;

  return (
    <>
      <FormText name="title" label="Title" defaultValue={settings?.title} required />
      <fieldset className={styles.kinds}>
        <legend>Kind of assignment</legend>
        <Row>
          {Object.entries(ASSIGNMENT_KINDS).map(([value, { name }]) => (
            <Radio
              key={value}
              name="kind"
              label={name}
              value={value}
              checked={value === kind}
              onChange={() => setKind(value as Kind)}
            />
          ))}
        </Row>
        <Hint>
          {hint}{" "}
          <HelpLink topic={kind === "quiz" ? "instructors/quizzes" : "instructors/assignments"}>
            What the choices mean
          </HelpLink>
        </Hint>
      </fieldset>
      {first.length > 0 && (
        <Stack gap={2}>
          {fields(first)}
          {clock}
        </Stack>
      )}
      <Fold summary="More settings" open={settings !== undefined}>
        {Object.entries(folded).map(([heading, names], index) => (
          <div key={index} className={styles.topic}>
            <h2>{heading}</h2>
            {fields(names)}
            {index === 0 && first.length === 0 && clock}
            {index === 0 && (
              <div hidden={kind !== "homework" || course.lateDays === 0}>
                <Checkbox
                  name="noLateDays"
                  label="Late days cannot be used on it"
                  defaultChecked={settings?.allowsLateDays === false}
                />
              </div>
            )}
          </div>
        ))}
        <div className={styles.topic}>
          <h2>Attempts, marks and feedback</h2>
          {fields(FOR_EVERY_KIND)}
        </div>
        <div className={styles.topic}>
          <InstructionsField courseId={course.id} saved={settings?.instructions} />
          <Checkbox
            name="published"
            label="Published: students can see it"
            defaultChecked={settings?.published}
          />
        </div>
      </Fold>
    </>
  );
}
