ALTER TABLE "Assignment" ADD COLUMN "namesHidden" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Result" ADD COLUMN "working" JSONB;
ALTER TABLE "Regrade" ADD COLUMN "renamedRows" JSONB NOT NULL DEFAULT '[]';

CREATE TABLE "SavedComment" (
    "id" SERIAL NOT NULL,
    "itemId" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "rowTitles" TEXT[],
    "share" DOUBLE PRECISION NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "SavedComment_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "MarkingClaim" (
    "submissionId" TEXT NOT NULL,
    "markerId" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "MarkingClaim_pkey" PRIMARY KEY ("submissionId")
);

CREATE INDEX "SavedComment_itemId_idx" ON "SavedComment"("itemId");

ALTER TABLE "SavedComment" ADD CONSTRAINT "SavedComment_itemId_fkey" FOREIGN KEY ("itemId") REFERENCES "Item"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "MarkingClaim" ADD CONSTRAINT "MarkingClaim_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "MarkingClaim" ADD CONSTRAINT "MarkingClaim_markerId_fkey" FOREIGN KEY ("markerId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SavedComment" ADD CONSTRAINT "SavedComment_share" CHECK ("share" BETWEEN -1 AND 1);
