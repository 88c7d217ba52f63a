CREATE TABLE "Picture" (
    "id" TEXT NOT NULL,
    "courseId" TEXT NOT NULL,
    "memberId" TEXT,
    "itemId" TEXT,
    "kept" BOOLEAN NOT NULL DEFAULT false,
    "type" TEXT NOT NULL,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Picture_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "Picture_memberId_itemId_idx" ON "Picture"("memberId", "itemId");

ALTER TABLE "Picture" ADD CONSTRAINT "Picture_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Picture" ADD CONSTRAINT "Picture_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Picture" ADD CONSTRAINT "Picture_itemId_fkey" FOREIGN KEY ("itemId") REFERENCES "Item"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Picture" ADD CONSTRAINT "Picture_type" CHECK ("type" IN ('image/jpeg', 'image/png'));
-- They are compressed already
ALTER TABLE "Picture" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;
