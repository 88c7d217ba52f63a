import { useRef, useState } from "react";
import { overSizeLimit } from "../../../../formats/limits";
import type { FilledFile } from "../../../../server/grades/exports/fill-in-file";
import { fillGradesRoute } from "../../../../text/addresses";
import { callApi } from "../../../primitives/api";
import { arePoints, type Choices } from "./column-matches";

/** Typing "100" is one request, not three. */
const PAUSE_MS = 300;

interface FillIn {
  readonly file?: File;
  readonly choices: Choices;
  readonly filled?: FilledFile;
  /** `filled` answers to the present choices. */
  readonly isCurrent?: boolean;
  readonly error?: string;
}

function queryFor(choices: Choices): string {
  const matches = Object.entries(choices).flatMap(([column, choice]) =>
    choice ? `${column}_${choice.assignmentId}_${Number(choice.points)}` : [],
  );
  return `&${new URLSearchParams({ matches: matches.join(" ") })}`;
}

function choicesIn({ matches }: FilledFile): Choices {
  return Object.fromEntries(
    matches.map(({ column, points, assignmentId }) => [
      column,
      { assignmentId, points: `${points}` },
    ]),
  );
}

export function useFillIn(courseId: string): FillIn & {
  asZero: boolean;
  open: (file: File) => void;
  choose: (choices: Choices, asZero?: boolean) => void;
} {
  const [asZero, setAsZero] = useState(false);
  const [state, setState] = useState<FillIn>({ choices: {} });
  const latest = useRef(0);

  async function send(turn: number, file: File, zero: boolean, choices?: Choices): Promise<void> {
    if (turn !== latest.current) return;
    const path =
      fillGradesRoute(courseId) +
      `?missing=${zero ? "zero" : "blank"}` +
      (choices ? queryFor(choices) : "");
    const reply = await callApi<FilledFile>(path, { method: "POST", body: file });
    if (turn !== latest.current) return;
    if (!reply.ok) return setState((before) => ({ ...before, error: reply.message }));
    const filled = reply.value;
    setState({ file, filled, choices: choices ?? choicesIn(filled), isCurrent: true });
  }

  return {
    ...state,
    asZero,
    open(file) {
      const turn = ++latest.current;
      const error = overSizeLimit(file.size);
      setState({ file, choices: {}, error });
      if (!error) void send(turn, file, asZero);
    },
    choose(choices, zero = asZero) {
      setAsZero(zero);
      const turn = ++latest.current;
      const { file, filled } = state;
      setState({ file, filled, choices });
      if (!file || Object.values(choices).some((one) => one && !arePoints(one.points))) return;
      setTimeout(() => void send(turn, file, zero, choices), PAUSE_MS);
    },
  };
}
