import { useRef, useState } from "react";
import { callApi, isTransient, randomId, type Failure } from "../../primitives/api";

/**
 * The key makes these safe: the server stores an answer once, however often it arrives. They are
 * spread at random, so that a class does not come back all at once.
 */
const RETRY_DELAYS_MS = [500, 2000];

interface Target {
  readonly path: string;
  readonly fingerprint: string;
  readonly accountId?: string;
}

export interface Submitter<Report> {
  readonly busy: boolean;
  readonly failure?: Failure;
  readonly last?: { readonly answer: unknown; readonly report: Report };
  readonly submit: (answer: unknown) => Promise<void>;
}

export function useSubmit<Report>(
  target: Target,
  onTaken?: (last: { answer: unknown; report: Report }) => void,
): Submitter<Report> {
  const [state, setState] = useState<Omit<Submitter<Report>, "submit">>({ busy: false });
  const unanswered = useRef<{ answer: unknown; key: string }>(null);

  async function submit(answer: unknown): Promise<void> {
    if (state.busy) return;
    setState(({ last }) => ({ busy: true, last }));
    const earlier = unanswered.current;
    const key = earlier && earlier.answer === answer ? earlier.key : randomId();
    unanswered.current = { answer, key };
    const { path, fingerprint, accountId } = target;
    const call = {
      method: "POST",
      body: { answer, fingerprint },
      accountId,
      idempotencyKey: key,
    } as const;

    let reply = await callApi<Report>(path, call);
    for (const delay of RETRY_DELAYS_MS) {
      if (reply.ok || !isTransient(reply)) break;
      await new Promise((resolve) => setTimeout(resolve, delay * (0.5 + Math.random())));
      reply = await callApi<Report>(path, call);
    }
    if (!reply.ok) return setState({ busy: false, failure: reply });
    unanswered.current = null;
    const last = { answer, report: reply.value };
    setState({ busy: false, last });
    onTaken?.(last);
  }

  return { ...state, submit };
}
