ALTER TABLE "depots" ADD COLUMN "terms" JSONB NOT NULL DEFAULT '{}', ALTER COLUMN "supply" DROP NOT NULL;
ALTER TABLE "customers" ADD COLUMN "terms" JSONB NOT NULL DEFAULT '{}';
ALTER TABLE "trucks" ADD COLUMN "terms" JSONB NOT NULL DEFAULT '{}';
ALTER TABLE "stock" ADD COLUMN "product" TEXT;

ALTER TABLE "orders" ADD COLUMN "id" TEXT, ADD COLUMN "terms" JSONB NOT NULL DEFAULT '{}';
UPDATE "orders" SET "id" = 'o-' || ("position" + 1);
ALTER TABLE "orders" ALTER COLUMN "id" SET NOT NULL;
CREATE UNIQUE INDEX "orders_date_id_key" ON "orders"("date", "id");

ALTER TABLE "schedules" ADD COLUMN "search_seconds" DOUBLE PRECISION, ADD COLUMN "travel" JSONB,
ALTER COLUMN "cost_matrix" DROP NOT NULL;
ALTER TABLE "plans" ADD COLUMN "travel" TEXT;
