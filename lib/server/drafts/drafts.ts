import * as z from "zod";
import { buildsOn, LINEAGE_LENGTH, type DraftVersion } from "../../policy/draft-lineage";
import type { Actor } from "../accounts/actor";
import { requireUnarchived } from "../courses/archived";
import { lockMember } from "../courses/lock-member";
import { db, type Transaction } from "../db";
import { accessItem, type ItemAccess } from "../items/item-access";
import { parseInput } from "../service-error";

export const lineageSchema = z
  .array(z.object({ writer: z.string().regex(/^\w{1,64}$/), sequence: z.int32().positive() }))
  .min(1)
  .max(LINEAGE_LENGTH);

const draftSchema = z.object({ answer: z.looseObject({}), lineage: lineageSchema });

interface Owner {
  readonly memberId: string;
  readonly itemId: string;
}

function ownerOf({ item, member }: ItemAccess): Owner {
  return { memberId: member.id, itemId: item.id };
}

async function loadDraft(client: Transaction, owner: Owner): Promise<DraftVersion | null> {
  const draft = await client.draft.findUnique({ where: { memberId_itemId: owner } });
  if (!draft) return null;
  return {
    answer: JSON.parse(draft.answer) as unknown,
    lineage: lineageSchema.parse(draft.lineage),
  };
}

export async function getDraft(actor: Actor, itemId: string): Promise<DraftVersion | null> {
  return loadDraft(db(), ownerOf(await accessItem(actor, itemId, new Date())));
}

/** Does not replace a draft that the sender has not seen, and returns that draft as the rival. */
export async function saveDraft(
  actor: Actor,
  itemId: string,
  input: unknown,
): Promise<{ rival: DraftVersion | null }> {
  const access = await accessItem(actor, itemId, new Date());
  requireUnarchived(access.course);
  const owner = ownerOf(access);
  const { answer, lineage } = parseInput(draftSchema, input);
  const content = { answer: JSON.stringify(answer), lineage, savedAt: new Date() };
  return db().$transaction(async (transaction) => {
    await lockMember(transaction, owner.memberId);
    const current = await loadDraft(transaction, owner);
    if (current && !buildsOn(lineage, current.lineage)) return { rival: current };
    await transaction.draft.upsert({
      where: { memberId_itemId: owner },
      create: { ...owner, ...content },
      update: content,
    });
    return { rival: null };
  });
}
