ALTER TABLE "plans" ADD COLUMN "adopted_at" TIMESTAMPTZ(3), ADD COLUMN "adopted_by" TEXT;
