import type { Prisma } from "../generated/client";

/** Items that must not be deleted. A quiz's draft is handed in later, so it counts as a submission. */
export const WITH_WORK: Prisma.ItemWhereInput = {
  OR: [
    { submissions: { some: {} } },
    { overrides: { some: {} } },
    { drafts: { some: { awaitsHandIn: true } } },
  ],
};
