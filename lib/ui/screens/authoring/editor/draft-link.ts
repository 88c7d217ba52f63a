import { callApi, type Reply } from "../../../primitives/api";
import type { RemoteDrafts } from "../../../drafts/draft-sync";

export interface DraftLink extends RemoteDrafts {
  /**
   * Runs a request that ends the draft on the server. No save of the draft may overtake it, or
   * follow its success, since that would bring the draft back.
   */
  end<Value>(
    request: () => Promise<Reply<Value>>,
    ended: (value: Value) => boolean,
  ): Promise<Reply<Value>>;
}

export function draftLink(path: string, accountId: string): DraftLink {
  let queue: Promise<unknown> = Promise.resolve();
  let over = false;
  const inTurn = <Value>(step: () => Promise<Value>): Promise<Value> =>
    (queue = queue.then(step)) as Promise<Value>;
  return {
    load: () => callApi(path, { accountId }),
    save: (body) =>
      inTurn(async () =>
        over
          ? { ok: true, value: { rival: null } }
          : callApi(path, { method: "PUT", body, accountId, keepalive: true }),
      ),
    end: (request, ended) =>
      inTurn(async () => {
        const reply = await request();
        over ||= reply.ok && ended(reply.value);
        return reply;
      }),
  };
}
