ALTER TABLE "Assignment" ADD COLUMN "instructions" TEXT NOT NULL DEFAULT '';

ALTER TABLE "Picture" ADD COLUMN "name" TEXT;

CREATE UNIQUE INDEX "Picture_courseId_name_key" ON "Picture"("courseId", "name");
