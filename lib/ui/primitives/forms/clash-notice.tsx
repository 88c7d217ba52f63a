import type { ReactNode } from "react";
import { Button } from "../button";
import { Hint, Row, Stack } from "../stack";

const LONGEST = 300;

function valueText(value: unknown): string {
  if (value === null || value === "") return "nothing";
  if (typeof value === "boolean") return value ? "on" : "off";
  if (typeof value === "object") return Object.values(value).map(valueText).join(", ");
  const text = `${value as string | number}`.replace(/^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)$/, "$1 $2");
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/**
 * Each value that somebody else has changed too, in the form's own words. One with no field of its
 * own is named by an element with `data-stored` and `data-label`.
 */
export function describeClashes(form: HTMLFormElement, clashes: object): string[] {
  return Object.entries(clashes).map(([name, value]) => {
    const field = form.querySelector<HTMLInputElement | HTMLSelectElement>(
      `[name="${name}"], [data-stored="${name}"]`,
    );
    const options = field instanceof HTMLSelectElement ? [...field.options] : [];
    const shown = options.find((option) => option.value === value)?.text ?? valueText(value);
    const label = field?.dataset.label ?? field?.labels?.[0]?.textContent;
    return `${label ? `“${label}”` : "It"} is now: ${shown}`;
  });
}

interface ClashNoticeProps {
  lines: readonly string[];
  onReplace: () => void;
}

export function ClashNotice({ lines, onReplace }: ClashNoticeProps): ReactNode {
  return (
    <Stack gap={2}>
      {lines.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
      <Hint>What you entered is still here. To keep the other change, reload the page.</Hint>
      <Row>
        <Button size="small" onClick={onReplace}>
          Replace it with mine
        </Button>
      </Row>
    </Stack>
  );
}
