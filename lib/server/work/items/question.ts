import { LRUCache } from "lru-cache";
import { withoutLayouts } from "../../../drawing/without-layouts";
import type { Notation } from "../../../automata/notation";
import { kindNamed } from "../../../exercises/registry";
import { perProcess } from "../../base/per-process";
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

interface Viewed {
  readonly view: unknown;
  readonly fingerprint: string;
  /** The view with its machines laid out, once a page has asked for that. */
  drawn?: unknown;
}

/** By all that a view is made from, so none is ever outdated. The size counts characters of that. */
const views = perProcess(
  "views",
  () =>
    new LRUCache<string, Viewed>({
      maxSize: 4_000_000,
      sizeCalculation: (_viewed, key) => 1000 + key.length,
    }),
);

/** A whole class shares the view, so it must not be changed. */
export function viewOf({ kind, spec }: Pick<Posed, "kind" | "spec">, notation: Notation): Viewed {
  const key = JSON.stringify([kind, spec, notation]);
  const known = views.get().get(key);
  if (known) return known;
  const view = kindNamed(kind).view(spec, notation);
  const viewed = {
    view,
    fingerprint: sha256(withoutLayouts([view, notation.dialect])).slice(0, 16),
  };
  views.get().set(key, viewed);
  return viewed;
}

export async function poseQuestion(posed: Posed, notation: Notation): Promise<Question> {
  const { kind, title, statement, spec } = posed;
  const viewed = viewOf(posed, notation);
  viewed.drawn ??= await inThread("quick", "drawView", { kind, spec, notation });
  return { kind, title, statement, view: viewed.drawn, notation, fingerprint: viewed.fingerprint };
}
