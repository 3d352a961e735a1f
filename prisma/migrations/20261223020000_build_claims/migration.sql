-- AlterTable
ALTER TABLE "derivations" ADD COLUMN     "claim" UUID,
ADD COLUMN     "refresh_at" INTEGER NOT NULL DEFAULT 0;
