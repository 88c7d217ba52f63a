import { useEffect, useMemo, useState } from "react";
import { withoutLayouts } from "../../../../drawing/without-layouts";
import type { Inspection } from "../../../../exercises/inspect";
import { callApi, type Failure } from "../../../primitives/api";

const PAUSE_MS = 400;
const RETRY_MS = 5000;

export interface LiveInspection {
  /** The latest that came, which stays in sight until the next does. */
  readonly inspection?: Inspection;
  readonly upToDate: boolean;
  readonly failure?: Failure;
}

interface State extends Omit<LiveInspection, "upToDate"> {
  readonly of?: string;
  readonly asking?: boolean;
}

/** Asks the server after a pause in typing, and one question at a time. Dragging a state asks nothing. */
export function useInspection(path: string, accountId: string, problem: object): LiveInspection {
  const text = useMemo(() => withoutLayouts(problem), [problem]);
  const [{ inspection, of, asking, failure }, setState] = useState<State>({});

  useEffect(() => {
    if (asking || of === text) return;
    async function ask(): Promise<void> {
      setState((state) => ({ ...state, asking: true }));
      const body: unknown = JSON.parse(text);
      const reply = await callApi<Inspection>(path, { method: "POST", body, accountId });
      setState(reply.ok ? { inspection: reply.value, of: text } : { failure: reply });
    }
    const timer = setTimeout(() => void ask(), failure ? RETRY_MS : of ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [path, accountId, text, of, asking, failure]);

  return { inspection, upToDate: of === text, failure };
}
