import { LRUCache } from "lru-cache";
import type { Notation } from "../../../automata/notation";
import { kindNamed } from "../../../exercises/registry";
import { sha256 } from "../../base/secrets";
import { inThread } from "../../base/threads";
import type { Instance } from "./instance";

/** What a student is shown of a problem. */
export interface Question {
  readonly kind: string;
  readonly title: string;
  readonly statement: string;
  readonly view: unknown;
  readonly notation: Notation;
  /** Changes when the view does, so that an answer to an outdated page can be told apart. */
  readonly fingerprint: string;
}

type Posed = Pick<Instance, "kind" | "title" | "statement" | "spec">;

export function fingerprintOf(view: unknown, notation: Notation): string {
  return sha256(JSON.stringify([view, notation.dialect])).slice(0, 16);
}

const drawnViews = new LRUCache<string, { view: unknown }>({ max: 2000 });

export async function poseQuestion(posed: Posed, notation: Notation): Promise<Question> {
  const { kind, title, statement, spec } = posed;
  const fingerprint = fingerprintOf(kindNamed(kind).view(spec, notation), notation);
  const key = JSON.stringify([kind, fingerprint, notation]);
  const drawn = drawnViews.get(key) ?? {
    view: await inThread("quick", "drawView", { kind, spec, notation }),
  };
  drawnViews.set(key, drawn);
  return { kind, title, statement, view: drawn.view, notation, fingerprint };
}
