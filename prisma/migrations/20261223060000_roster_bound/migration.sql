-- AlterTable
ALTER TABLE "plans" ADD COLUMN     "bound" DECIMAL;
