-- AlterTable
ALTER TABLE "current_plans" ADD COLUMN "overlapping" INTEGER[] DEFAULT ARRAY[]::INTEGER[];

UPDATE "current_plans" AS later SET "overlapping" = array(
    SELECT earlier."plan_serial" FROM "current_plans" AS earlier
    WHERE earlier."date" = later."date" AND earlier."plan_serial" < later."plan_serial" AND EXISTS (
        SELECT "customer" FROM "plan_customers" WHERE "plan_serial" = earlier."plan_serial" AND "served" > 0
        INTERSECT
        SELECT "customer" FROM "plan_customers" WHERE "plan_serial" = later."plan_serial" AND "served" > 0));

CREATE INDEX "current_plans_overlapping_idx" ON "current_plans"("overlapping");
