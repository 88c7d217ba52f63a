import type { Prisma } from "../generated/client";

/**
 * Items that must not be deleted. A quiz's draft is handed in later, so it counts as a submission,
 * and a student who has started may be working on any of its problems.
 */
export const WITH_WORK: Prisma.ItemWhereInput = {
  OR: [
    { submissions: { some: {} } },
    { overrides: { some: {} } },
    { drafts: { some: { awaitsHandIn: true } } },
    { assignment: { isQuiz: true, sittings: { some: {} } } },
  ],
};
