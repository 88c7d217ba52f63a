import * as z from "zod";
import { kindNamed } from "../../../exercises/registry";
import { fillStatement } from "../../../exercises/statement";
import { derivedSecret, sha256 } from "../../base/secrets";
import { db } from "../../base/db";
import type { Revision, Variant } from "../../generated/client";
import { inThread } from "../../base/threads";
import { toJson } from "../../base/stored-json";
import type { OwnGroup, PlacedItem } from "./item-access";

/** The problem that one member is set: a revision, or their own variant of it. */
export interface Instance {
  readonly kind: string;
  readonly title: string;
  readonly statement: string;
  readonly spec: unknown;
  readonly variantId: string | null;
  readonly round: number;
}

const parametersSchema = z.record(z.string(), z.string());

export function instanceOf(revision: Revision, variant: Variant | null): Instance {
  const parameters = parametersSchema.parse(variant?.parameters ?? {});
  return {
    kind: revision.kind,
    title: revision.title,
    statement: fillStatement(revision.statement, parameters),
    spec: (variant ?? revision).spec,
    variantId: variant?.id ?? null,
    round: variant?.round ?? 0,
  };
}

/** Every kind that can vary is asked to by a `variants` field in its spec. */
export function hasVariants({ kind, spec }: { kind: string; spec: unknown }): boolean {
  const asked = typeof spec === "object" && spec !== null && "variants" in spec;
  return asked && Boolean(spec.variants) && kindNamed(kind).generate !== undefined;
}

function groupSeed(group: OwnGroup, itemId: string): number {
  return parseInt(sha256(`${group.seed} ${itemId}`).slice(0, 8), 16) >>> 1;
}

/**
 * The same for every revision, so that mending a problem leaves each student their own variant.
 * A stored seed goes first, since the site's secret may have changed.
 */
async function seedFor({ item, member, group }: PlacedItem, round: number): Promise<number> {
  if (group) return groupSeed(group, item.id);
  const where = { itemId: item.id, memberId: member.id, round };
  const earlier = await db().variant.findFirst({ where, select: { seed: true } });
  if (earlier) return earlier.seed;
  return derivedSecret(`variant ${item.id} ${member.id} ${round}`).readUInt32BE() >>> 1;
}

function latestVariant({ item, member, revision }: PlacedItem): Promise<Variant | null> {
  return db().variant.findFirst({
    where: { itemId: item.id, memberId: member.id, revisionId: revision.id },
    orderBy: { round: "desc" },
  });
}

/** A group has one variant, which is stored for whichever member first opens the problem. */
function storedVariant(access: PlacedItem): Promise<Variant | null> {
  const { item, revision, group } = access;
  if (!group) return latestVariant(access);
  return db().variant.findFirst({
    where: { itemId: item.id, revisionId: revision.id, seed: groupSeed(group, item.id) },
    orderBy: { id: "asc" },
  });
}

/** Of two requests that make the same round at once, one wins and both go on with it. */
export async function addVariant(access: PlacedItem, round: number): Promise<Variant | null> {
  const { item, member, revision, notation } = access;
  const { kind, spec } = revision;
  const seed = await seedFor(access, round);
  const variant = await inThread("quick", "generate", { kind, spec, notation, seed });
  if (!variant) return null;
  await db().variant.createMany({
    data: {
      itemId: item.id,
      memberId: member.id,
      revisionId: revision.id,
      round,
      seed,
      spec: toJson(variant.spec),
      parameters: variant.parameters,
    },
    skipDuplicates: true,
  });
  return storedVariant(access);
}

/** Whoever joins a group may have had a variant of their own before. */
async function firstVariant(access: PlacedItem): Promise<Variant | null> {
  const own = access.group && (await latestVariant(access));
  return addVariant(access, own ? own.round + 1 : 0);
}

export async function currentInstance(access: PlacedItem): Promise<Instance> {
  const variant = hasVariants(access.revision)
    ? ((await storedVariant(access)) ?? (await firstVariant(access)))
    : null;
  return instanceOf(access.revision, variant);
}
