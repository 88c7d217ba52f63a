ALTER TABLE "Assignment" ADD COLUMN "copiedFrom" TEXT[] DEFAULT ARRAY[]::TEXT[];

CREATE TABLE "LtiKey" (
    "id" TEXT NOT NULL,
    "pem" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "retiredAt" TIMESTAMPTZ(3),

    CONSTRAINT "LtiKey_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiPlatform" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "issuer" TEXT NOT NULL,
    "clientId" TEXT NOT NULL,
    "deployments" TEXT[],
    "authUrl" TEXT NOT NULL,
    "tokenUrl" TEXT NOT NULL,
    "keysUrl" TEXT NOT NULL,
    "audience" TEXT,
    "hosts" TEXT[],

    CONSTRAINT "LtiPlatform_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiInvitation" (
    "hash" TEXT NOT NULL,
    "issuerId" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LtiInvitation_pkey" PRIMARY KEY ("hash")
);

CREATE TABLE "LtiLaunch" (
    "id" TEXT NOT NULL,
    "message" JSONB,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LtiLaunch_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiUser" (
    "platformId" TEXT NOT NULL,
    "sub" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,

    CONSTRAINT "LtiUser_pkey" PRIMARY KEY ("platformId", "sub")
);

CREATE TABLE "LtiCourse" (
    "id" TEXT NOT NULL,
    "platformId" TEXT NOT NULL,
    "contextId" TEXT NOT NULL,
    "courseId" TEXT NOT NULL,
    "title" TEXT,
    "lineItemsUrl" TEXT,
    "membersUrl" TEXT,
    "askedAt" TIMESTAMPTZ(3),
    "compareAt" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,
    "seenResultId" INTEGER NOT NULL DEFAULT 0,
    "seenEntries" INTEGER NOT NULL DEFAULT 0,
    "pausedUntil" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "setbacks" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,

    CONSTRAINT "LtiCourse_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiMember" (
    "id" TEXT NOT NULL,
    "tieId" TEXT NOT NULL,
    "sub" TEXT NOT NULL,
    "memberId" TEXT NOT NULL,
    "role" "Role",

    CONSTRAINT "LtiMember_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiColumn" (
    "id" TEXT NOT NULL,
    "tieId" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "assignmentId" TEXT NOT NULL,

    CONSTRAINT "LtiColumn_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiScore" (
    "columnId" TEXT NOT NULL,
    "ltiMemberId" TEXT NOT NULL,
    "points" DOUBLE PRECISION NOT NULL,
    "outOf" DOUBLE PRECISION NOT NULL,
    "stampedAt" TIMESTAMPTZ(3) NOT NULL,
    "arrived" BOOLEAN NOT NULL DEFAULT false,
    "submittedAt" TIMESTAMPTZ(3),
    "failures" INTEGER NOT NULL DEFAULT 0,
    "failingSince" TIMESTAMPTZ(3),
    "error" TEXT,

    CONSTRAINT "LtiScore_pkey" PRIMARY KEY ("columnId", "ltiMemberId")
);

CREATE UNIQUE INDEX "LtiPlatform_issuer_clientId_key" ON "LtiPlatform"("issuer", "clientId");
CREATE UNIQUE INDEX "LtiCourse_platformId_contextId_key" ON "LtiCourse"("platformId", "contextId");
CREATE UNIQUE INDEX "LtiMember_tieId_sub_key" ON "LtiMember"("tieId", "sub");
CREATE UNIQUE INDEX "LtiMember_memberId_tieId_key" ON "LtiMember"("memberId", "tieId");
CREATE UNIQUE INDEX "LtiColumn_tieId_url_key" ON "LtiColumn"("tieId", "url");
CREATE INDEX "LtiUser_accountId_idx" ON "LtiUser"("accountId");
CREATE INDEX "LtiCourse_courseId_idx" ON "LtiCourse"("courseId");
CREATE INDEX "LtiColumn_assignmentId_idx" ON "LtiColumn"("assignmentId");
CREATE INDEX "LtiScore_ltiMemberId_idx" ON "LtiScore"("ltiMemberId");

ALTER TABLE "LtiUser" ADD CONSTRAINT "LtiUser_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiUser" ADD CONSTRAINT "LtiUser_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiCourse" ADD CONSTRAINT "LtiCourse_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiCourse" ADD CONSTRAINT "LtiCourse_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiMember" ADD CONSTRAINT "LtiMember_tieId_fkey" FOREIGN KEY ("tieId") REFERENCES "LtiCourse"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiMember" ADD CONSTRAINT "LtiMember_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiColumn" ADD CONSTRAINT "LtiColumn_tieId_fkey" FOREIGN KEY ("tieId") REFERENCES "LtiCourse"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiColumn" ADD CONSTRAINT "LtiColumn_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiScore" ADD CONSTRAINT "LtiScore_columnId_fkey" FOREIGN KEY ("columnId") REFERENCES "LtiColumn"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiScore" ADD CONSTRAINT "LtiScore_ltiMemberId_fkey" FOREIGN KEY ("ltiMemberId") REFERENCES "LtiMember"("id") ON DELETE CASCADE ON UPDATE CASCADE;
