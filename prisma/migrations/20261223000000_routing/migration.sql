-- A value that is added to an enum cannot be used in the same transaction, and a restore is one transaction.
ALTER TYPE "plan_kind" RENAME TO "plan_kind_before_routing";
CREATE TYPE "plan_kind" AS ENUM ('transportation', 'assignment', 'routing');
ALTER TABLE "plans" ALTER COLUMN "kind" TYPE "plan_kind" USING "kind"::text::"plan_kind";
DROP TYPE "plan_kind_before_routing";

-- AlterTable
ALTER TABLE "plan_inputs" ALTER COLUMN "table_id" DROP NOT NULL;

-- AlterTable
ALTER TABLE "plans" ADD COLUMN     "finish_requested" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "km" DOUBLE PRECISION,
ADD COLUMN     "progress_cost" DOUBLE PRECISION,
ADD COLUMN     "progress_unmet" DOUBLE PRECISION,
ADD COLUMN     "proven" BOOLEAN,
ADD COLUMN     "trucks_used" INTEGER;

-- AlterTable
ALTER TABLE "trips" ADD COLUMN     "breaks" JSONB,
ADD COLUMN     "cost" DECIMAL,
ADD COLUMN     "departure" INTEGER,
ADD COLUMN     "end" INTEGER,
ADD COLUMN     "km" DOUBLE PRECISION,
ADD COLUMN     "measures" JSONB,
ADD COLUMN     "start" INTEGER;

-- CreateTable
CREATE TABLE "road_legs" (
    "server" TEXT NOT NULL,
    "point" BIGINT NOT NULL,
    "id" UUID NOT NULL,
    "format" INTEGER NOT NULL,
    "legs" BYTEA NOT NULL,
    "fetched_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "road_legs_pkey" PRIMARY KEY ("server","point","id")
);

-- CreateIndex
CREATE INDEX "road_legs_fetched_at_idx" ON "road_legs"("fetched_at");

