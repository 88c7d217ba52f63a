import type { ComponentProps, ReactNode } from "react";
import { FormSelect, FormText } from "../../primitives/forms/action-form";
import type { SettingName } from "./assignment-kinds";
import { GROUP_MAKERS, LEVEL_NAMES, RELEASE_TIMES, SOLUTION_TIMES } from "./setting-names";

type Look =
  | Omit<ComponentProps<typeof FormText>, "name">
  | { label: string; hint?: string; choices: Record<string, string> };

const TIME = { type: "datetime-local" };
const COUNT = { type: "number", min: 1 };

const LOOKS: Record<SettingName, Look> = {
  opensAt: { ...TIME, label: "Opens" },
  dueAt: { ...TIME, label: "Due" },
  closesAt: { ...TIME, label: "Closes", hint: "No answer is accepted after this." },
  latePercentPerDay: { ...COUNT, label: "Late penalty, % a day", min: 0, max: 100 },
  graceMinutes: {
    ...COUNT,
    label: "Grace period, minutes",
    min: 0,
    hint: "Work is not late until this long after it is due.",
  },
  timeLimitMinutes: {
    ...COUNT,
    label: "Time limit, minutes",
    placeholder: "Until it closes",
    hint: "From each student's own start.",
  },
  accessCode: {
    label: "Access code",
    code: true,
    placeholder: "None",
    hint: "Students need it to start.",
  },
  drawCount: {
    ...COUNT,
    label: "Problems for each student",
    placeholder: "All",
    hint: "Drawn at random when they start.",
  },
  groupSize: {
    ...COUNT,
    label: "Students in a group, at most",
    min: 2,
    placeholder: "Each works alone",
    hint: "One hand-in counts for the whole group.",
  },
  groupsMadeBy: { label: "Groups are made by", choices: GROUP_MAKERS },
  disputeDays: {
    ...COUNT,
    label: "Days to dispute a mark",
    placeholder: "No disputes",
    hint: "From when the student can see it.",
  },
  maxAttempts: { ...COUNT, label: "Attempts at each problem", placeholder: "No limit" },
  countedAttempt: {
    label: "The attempt that counts",
    choices: { best: "The best", last: "The last" },
  },
  marksRelease: { label: "Students see their marks", choices: RELEASE_TIMES },
  feedbackLevel: {
    label: "Feedback with each mark",
    choices: LEVEL_NAMES,
    hint: "Each level adds to the one before it.",
  },
  solutionsOpen: {
    label: "Worked solutions open",
    choices: SOLUTION_TIMES,
    hint: "A student who still has attempts can hand in a solution that they see.",
  },
};

interface SettingFieldProps {
  name: SettingName;
  value: string;
  onChange: (value: string) => void;
  /** A choice that is not offered. */
  without?: string;
}

export function SettingField({ name, value, onChange, without }: SettingFieldProps): ReactNode {
  const look = LOOKS[name];
  const control = {
    name,
    value,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  if (!("choices" in look)) return <FormText {...look} {...control} />;
  const { choices, ...field } = look;
  return (
    <FormSelect {...field} {...control}>
      {Object.entries(choices)
        .filter(([choice]) => choice !== without)
        .map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
    </FormSelect>
  );
}
