import { LRUCache } from "lru-cache";
import { withoutLayouts } from "../../../drawing/without-layouts";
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
  /** Changes with the view, but for its layout, so that an answer to an outdated page can be told apart. */
  readonly fingerprint: string;
}

type Posed = Pick<Instance, "kind" | "title" | "statement" | "spec">;

export function fingerprintOf(view: unknown, notation: Notation): string {
  const asked = withoutLayouts([view, notation.dialect]);
  return sha256(asked).slice(0, 16);
}

const drawnViews = new LRUCache<string, { view: unknown }>({ max: 2000 });

export async function poseQuestion(posed: Posed, notation: Notation): Promise<Question> {
  const { kind, title, statement, spec } = posed;
  const view = kindNamed(kind).view(spec, notation);
  const fingerprint = fingerprintOf(view, notation);
  const key = sha256(JSON.stringify([kind, view, notation]));
  const drawn = drawnViews.get(key) ?? {
    view: await inThread("quick", "drawView", { kind, spec, notation }),
  };
  drawnViews.set(key, drawn);
  return { kind, title, statement, view: drawn.view, notation, fingerprint };
}
