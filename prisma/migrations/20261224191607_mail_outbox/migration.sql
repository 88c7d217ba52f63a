ALTER TABLE "PersonalLink"
  ADD COLUMN "mailSeed" TEXT,
  ADD COLUMN "mailDueAt" TIMESTAMPTZ(3),
  ADD COLUMN "mailTries" INTEGER NOT NULL DEFAULT 0,
  ADD COLUMN "mailError" TEXT;

CREATE INDEX "PersonalLink_mailDueAt_idx" ON "PersonalLink"("mailDueAt");
