CREATE TYPE "MarksRelease" AS ENUM ('atOnce', 'afterEverybody', 'byHand');

ALTER TABLE "Course"
    ADD COLUMN "lateDays" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "tasMayExtend" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "Member"
    ADD COLUMN "timeFactor" DOUBLE PRECISION NOT NULL DEFAULT 1,
    ADD COLUMN "extraDays" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "Assignment"
    ADD COLUMN "graceMinutes" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "allowsLateDays" BOOLEAN NOT NULL DEFAULT true,
    ADD COLUMN "marksRelease" "MarksRelease" NOT NULL DEFAULT 'atOnce',
    ADD COLUMN "marksReleased" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "isQuiz" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "timeLimitMinutes" INTEGER,
    ADD COLUMN "addedMinutes" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "accessCode" TEXT,
    ADD COLUMN "drawCount" INTEGER;

ALTER TABLE "Item" ADD COLUMN "maxAttempts" INTEGER;

ALTER TABLE "Draft" ADD COLUMN "awaitsHandIn" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "Extension"
    ADD COLUMN "opensAt" TIMESTAMPTZ(3),
    ADD COLUMN "extraMinutes" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "Sitting" (
    "assignmentId" TEXT NOT NULL,
    "memberId" TEXT NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,
    "finishedAt" TIMESTAMPTZ(3),
    "itemIds" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "Sitting_pkey" PRIMARY KEY ("assignmentId", "memberId")
);

CREATE INDEX "Sitting_memberId_idx" ON "Sitting"("memberId");

ALTER TABLE "Sitting" ADD CONSTRAINT "Sitting_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Sitting" ADD CONSTRAINT "Sitting_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Rules that the Prisma schema cannot express
ALTER TABLE "Course" ADD CONSTRAINT "Course_late_days" CHECK ("lateDays" >= 0);
ALTER TABLE "Member" ADD CONSTRAINT "Member_accommodation" CHECK ("timeFactor" >= 1 AND "extraDays" >= 0);
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_minutes" CHECK ("graceMinutes" >= 0 AND "addedMinutes" >= 0 AND "timeLimitMinutes" > 0);
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_quiz" CHECK ("drawCount" > 0 AND NOT ("isQuiz" AND ("isPractice" OR "dueAt" IS NOT NULL)));
ALTER TABLE "Item" ADD CONSTRAINT "Item_attempts" CHECK ("maxAttempts" > 0);
ALTER TABLE "Extension" ADD CONSTRAINT "Extension_minutes" CHECK ("extraMinutes" >= 0);
CREATE INDEX "Draft_awaits_hand_in" ON "Draft" ("itemId") WHERE "awaitsHandIn";
