CREATE TYPE "GroupMakers" AS ENUM ('staff', 'students');

ALTER TABLE "Assignment"
    ADD COLUMN "marksReleasedAt" TIMESTAMPTZ(3),
    ADD COLUMN "disputeDays" INTEGER,
    ADD COLUMN "groupSize" INTEGER,
    ADD COLUMN "groupsMadeBy" "GroupMakers" NOT NULL DEFAULT 'staff';
ALTER TABLE "Member" ADD COLUMN "noticesReadAt" TIMESTAMPTZ(3);
ALTER TABLE "Item" ADD COLUMN "attemptsResetAt" TIMESTAMPTZ(3);
ALTER TABLE "Submission" ADD COLUMN "groupId" TEXT;
ALTER TABLE "Regrade" ADD COLUMN "givesBack" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "Group" (
    "id" TEXT NOT NULL,
    "assignmentId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "joinCode" TEXT NOT NULL,
    "seed" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Group_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "GroupMember" (
    "assignmentId" TEXT NOT NULL,
    "memberId" TEXT NOT NULL,
    "groupId" TEXT NOT NULL,

    CONSTRAINT "GroupMember_pkey" PRIMARY KEY ("memberId", "assignmentId")
);

CREATE TABLE "Share" (
    "id" SERIAL NOT NULL,
    "submissionId" TEXT NOT NULL,
    "memberId" TEXT NOT NULL,
    "afterClosing" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Share_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "DisputeMessage" (
    "id" SERIAL NOT NULL,
    "submissionId" TEXT NOT NULL,
    "memberId" TEXT,
    "replierId" TEXT,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DisputeMessage_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "MarkChange" (
    "id" SERIAL NOT NULL,
    "submissionId" TEXT NOT NULL,
    "scoreBefore" DOUBLE PRECISION,
    "byRegrade" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "MarkChange_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Group_assignmentId_name_key" ON "Group"("assignmentId", "name");
CREATE UNIQUE INDEX "Group_assignmentId_joinCode_key" ON "Group"("assignmentId", "joinCode");
CREATE UNIQUE INDEX "Group_id_assignmentId_key" ON "Group"("id", "assignmentId");
CREATE INDEX "GroupMember_groupId_idx" ON "GroupMember"("groupId");
CREATE UNIQUE INDEX "Share_memberId_submissionId_key" ON "Share"("memberId", "submissionId");
CREATE INDEX "Share_submissionId_idx" ON "Share"("submissionId");
CREATE INDEX "Submission_groupId_idx" ON "Submission"("groupId");
CREATE INDEX "DisputeMessage_submissionId_idx" ON "DisputeMessage"("submissionId");
CREATE INDEX "MarkChange_submissionId_idx" ON "MarkChange"("submissionId");

ALTER TABLE "Group" ADD CONSTRAINT "Group_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "GroupMember" ADD CONSTRAINT "GroupMember_groupId_assignmentId_fkey" FOREIGN KEY ("groupId", "assignmentId") REFERENCES "Group"("id", "assignmentId") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "GroupMember" ADD CONSTRAINT "GroupMember_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Share" ADD CONSTRAINT "Share_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Share" ADD CONSTRAINT "Share_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "Group"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "DisputeMessage" ADD CONSTRAINT "DisputeMessage_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "DisputeMessage" ADD CONSTRAINT "DisputeMessage_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "DisputeMessage" ADD CONSTRAINT "DisputeMessage_replierId_fkey" FOREIGN KEY ("replierId") REFERENCES "Account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "MarkChange" ADD CONSTRAINT "MarkChange_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_groups" CHECK ("groupSize" IS NULL OR ("groupSize" > 1 AND NOT "isQuiz"));
ALTER TABLE "DisputeMessage" ADD CONSTRAINT "DisputeMessage_one_author" CHECK (("memberId" IS NULL) <> ("replierId" IS NULL));
