-- CreateEnum
CREATE TYPE "key_role" AS ENUM ('read', 'write', 'admin');

-- CreateEnum
CREATE TYPE "plan_kind" AS ENUM ('transportation', 'assignment');

-- CreateEnum
CREATE TYPE "plan_status" AS ENUM ('queued', 'running', 'succeeded', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "plan_outcome" AS ENUM ('complete', 'short');

-- CreateEnum
CREATE TYPE "demand_source" AS ENUM ('orders', 'standing');

-- CreateEnum
CREATE TYPE "delivery_status" AS ENUM ('pending', 'delivered', 'failed');

-- CreateTable
CREATE TABLE "installation" (
    "id" UUID NOT NULL,

    CONSTRAINT "installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "api_keys" (
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "role" "key_role" NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "api_keys_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "depots" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "lat" DOUBLE PRECISION,
    "lon" DOUBLE PRECISION,
    "supply" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "depots_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "customers" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "lat" DOUBLE PRECISION,
    "lon" DOUBLE PRECISION,
    "demand" DOUBLE PRECISION NOT NULL,
    "priority" INTEGER NOT NULL,

    CONSTRAINT "customers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "trucks" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "depot" TEXT NOT NULL,
    "capacity" DOUBLE PRECISION NOT NULL,
    "trips_per_day" INTEGER NOT NULL,

    CONSTRAINT "trucks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "orders" (
    "date" DATE NOT NULL,
    "position" INTEGER NOT NULL,
    "customer" TEXT NOT NULL,
    "quantity" DOUBLE PRECISION NOT NULL,
    "priority" INTEGER,

    CONSTRAINT "orders_pkey" PRIMARY KEY ("date","position")
);

-- CreateTable
CREATE TABLE "stock" (
    "date" DATE NOT NULL,
    "position" INTEGER NOT NULL,
    "depot" TEXT NOT NULL,
    "quantity" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "stock_pkey" PRIMARY KEY ("date","position")
);

-- CreateTable
CREATE TABLE "truck_outages" (
    "date" DATE NOT NULL,
    "position" INTEGER NOT NULL,
    "truck" TEXT NOT NULL,
    "reason" TEXT,

    CONSTRAINT "truck_outages_pkey" PRIMARY KEY ("date","position")
);

-- CreateTable
CREATE TABLE "cost_matrices" (
    "id" TEXT NOT NULL,
    "last_version" INTEGER NOT NULL,

    CONSTRAINT "cost_matrices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "derivations" (
    "matrix_id" TEXT NOT NULL,
    "recipe" JSONB NOT NULL,
    "requested" INTEGER NOT NULL DEFAULT 1,
    "built" INTEGER NOT NULL DEFAULT 0,
    "busy_until" TIMESTAMPTZ(3),
    "tiles_done" INTEGER NOT NULL DEFAULT 0,
    "tiles_total" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,

    CONSTRAINT "derivations_pkey" PRIMARY KEY ("matrix_id")
);

-- CreateTable
CREATE TABLE "cost_matrix_versions" (
    "matrix_id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "table_id" UUID NOT NULL,
    "digest" TEXT NOT NULL,
    "survey" BYTEA,
    "warnings" TEXT[],
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "cost_matrix_versions_pkey" PRIMARY KEY ("matrix_id","version")
);

-- CreateTable
CREATE TABLE "cost_tables" (
    "id" UUID NOT NULL,
    "format" INTEGER NOT NULL,
    "depot_count" INTEGER NOT NULL,
    "customer_count" INTEGER NOT NULL,
    "lane_count" INTEGER NOT NULL,
    "has_cells" BOOLEAN NOT NULL,
    "ids" BYTEA NOT NULL,

    CONSTRAINT "cost_tables_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cost_blocks" (
    "table_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "cost_blocks_pkey" PRIMARY KEY ("table_id","position")
);

-- CreateTable
CREATE TABLE "schedules" (
    "id" TEXT NOT NULL,
    "cron" TEXT NOT NULL,
    "time_zone" TEXT NOT NULL,
    "cost_matrix" TEXT NOT NULL,
    "days_ahead" INTEGER NOT NULL,
    "paused" BOOLEAN NOT NULL,
    "require_orders" BOOLEAN NOT NULL,
    "label" TEXT,
    "due_at" TIMESTAMPTZ(3),

    CONSTRAINT "schedules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "plans" (
    "serial" SERIAL NOT NULL,
    "id" UUID NOT NULL,
    "kind" "plan_kind" NOT NULL,
    "status" "plan_status" NOT NULL,
    "label" TEXT,
    "date" DATE,
    "schedule_id" TEXT,
    "scheduled_for" TIMESTAMPTZ(3),
    "cost_matrix" TEXT,
    "cost_matrix_version" INTEGER,
    "demand_source" "demand_source",
    "parent_id" UUID,
    "dispatch_plan_id" UUID,
    "counts" BOOLEAN NOT NULL DEFAULT true,
    "created_by" TEXT,
    "large" BOOLEAN NOT NULL DEFAULT false,
    "time_limit_seconds" DOUBLE PRECISION,
    "progress_steps" INTEGER,
    "idempotency_key" TEXT,
    "request_digest" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "lease_ends_at" TIMESTAMPTZ(3),
    "warnings" TEXT[],
    "error_code" TEXT,
    "error_message" TEXT,
    "outcome" "plan_outcome",
    "total_cost" DECIMAL,
    "served" DECIMAL,
    "unmet" DECIMAL,
    "method" TEXT,
    "steps" INTEGER,
    "solve_ms" DOUBLE PRECISION,

    CONSTRAINT "plans_pkey" PRIMARY KEY ("serial")
);

-- CreateTable
CREATE TABLE "plan_inputs" (
    "plan_serial" INTEGER NOT NULL,
    "problem" BYTEA NOT NULL,
    "table_id" UUID NOT NULL,

    CONSTRAINT "plan_inputs_pkey" PRIMARY KEY ("plan_serial")
);

-- CreateTable
CREATE TABLE "plan_traces" (
    "plan_serial" INTEGER NOT NULL,
    "summary" BYTEA NOT NULL,

    CONSTRAINT "plan_traces_pkey" PRIMARY KEY ("plan_serial")
);

-- CreateTable
CREATE TABLE "plan_trace_parts" (
    "plan_serial" INTEGER NOT NULL,
    "first_step" INTEGER NOT NULL,
    "last_step" INTEGER NOT NULL,
    "steps" BYTEA NOT NULL,

    CONSTRAINT "plan_trace_parts_pkey" PRIMARY KEY ("plan_serial","first_step")
);

-- CreateTable
CREATE TABLE "shipments" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "depot" TEXT NOT NULL,
    "customer" TEXT NOT NULL,
    "quantity" DECIMAL NOT NULL,
    "unit_cost" DOUBLE PRECISION NOT NULL,
    "cost" DECIMAL NOT NULL,

    CONSTRAINT "shipments_pkey" PRIMARY KEY ("plan_serial","position")
);

-- CreateTable
CREATE TABLE "plan_depots" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "depot" TEXT NOT NULL,
    "name" TEXT,
    "lat" DOUBLE PRECISION,
    "lon" DOUBLE PRECISION,
    "supply" DOUBLE PRECISION NOT NULL,
    "shipped" DECIMAL NOT NULL,
    "unused" DOUBLE PRECISION NOT NULL,
    "price" DOUBLE PRECISION NOT NULL,
    "cost" DECIMAL NOT NULL,
    "stock" DOUBLE PRECISION NOT NULL,
    "fleet_capacity" DOUBLE PRECISION,

    CONSTRAINT "plan_depots_pkey" PRIMARY KEY ("plan_serial","position")
);

-- CreateTable
CREATE TABLE "plan_customers" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "customer" TEXT NOT NULL,
    "name" TEXT,
    "lat" DOUBLE PRECISION,
    "lon" DOUBLE PRECISION,
    "priority" INTEGER NOT NULL,
    "demand" DOUBLE PRECISION NOT NULL,
    "served" DECIMAL NOT NULL,
    "unmet" DOUBLE PRECISION NOT NULL,
    "price" DOUBLE PRECISION NOT NULL,
    "cost" DECIMAL NOT NULL,

    CONSTRAINT "plan_customers_pkey" PRIMARY KEY ("plan_serial","position")
);

-- CreateTable
CREATE TABLE "trips" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "truck" TEXT NOT NULL,
    "depot" TEXT NOT NULL,
    "trip" INTEGER NOT NULL,
    "load" DOUBLE PRECISION NOT NULL,
    "capacity" DOUBLE PRECISION NOT NULL,
    "stops" JSONB NOT NULL,

    CONSTRAINT "trips_pkey" PRIMARY KEY ("plan_serial","position")
);

-- CreateTable
CREATE TABLE "shortfalls" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "customer" TEXT NOT NULL,
    "demand" DOUBLE PRECISION NOT NULL,
    "unmet" DOUBLE PRECISION NOT NULL,
    "reason" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "evidence" JSONB NOT NULL,

    CONSTRAINT "shortfalls_pkey" PRIMARY KEY ("plan_serial","position")
);

-- CreateTable
CREATE TABLE "current_plans" (
    "date" DATE NOT NULL,
    "schedule_id" TEXT NOT NULL,
    "plan_serial" INTEGER NOT NULL,

    CONSTRAINT "current_plans_pkey" PRIMARY KEY ("date","schedule_id")
);

-- CreateTable
CREATE TABLE "webhooks" (
    "id" UUID NOT NULL,
    "url" TEXT NOT NULL,
    "description" TEXT,
    "secret" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_deliveries" (
    "id" UUID NOT NULL,
    "webhook_id" UUID NOT NULL,
    "plan_serial" INTEGER NOT NULL,
    "status" "delivery_status" NOT NULL DEFAULT 'pending',
    "due_at" TIMESTAMPTZ(3),
    "attempts" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "webhook_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "api_keys_hash_key" ON "api_keys"("hash");

-- CreateIndex
CREATE INDEX "cost_matrix_versions_table_id_idx" ON "cost_matrix_versions"("table_id");

-- CreateIndex
CREATE UNIQUE INDEX "plans_id_key" ON "plans"("id");

-- CreateIndex
CREATE UNIQUE INDEX "plans_idempotency_key_key" ON "plans"("idempotency_key");

-- CreateIndex
CREATE INDEX "plans_status_serial_idx" ON "plans"("status", "serial");

-- CreateIndex
CREATE INDEX "plans_kind_serial_idx" ON "plans"("kind", "serial");

-- CreateIndex
CREATE INDEX "plans_outcome_serial_idx" ON "plans"("outcome", "serial");

-- CreateIndex
CREATE INDEX "plans_schedule_id_serial_idx" ON "plans"("schedule_id", "serial");

-- CreateIndex
CREATE INDEX "plans_label_serial_idx" ON "plans"("label", "serial");

-- CreateIndex
CREATE INDEX "plans_date_serial_idx" ON "plans"("date", "serial");

-- CreateIndex
CREATE INDEX "plans_parent_id_serial_idx" ON "plans"("parent_id", "serial");

-- CreateIndex
CREATE INDEX "plans_dispatch_plan_id_serial_idx" ON "plans"("dispatch_plan_id", "serial");

-- CreateIndex
CREATE INDEX "plans_finished_at_idx" ON "plans"("finished_at");

-- CreateIndex
CREATE INDEX "plan_inputs_table_id_idx" ON "plan_inputs"("table_id");

-- CreateIndex
CREATE INDEX "shipments_depot_plan_serial_position_idx" ON "shipments"("depot", "plan_serial", "position");

-- CreateIndex
CREATE INDEX "shipments_customer_plan_serial_position_idx" ON "shipments"("customer", "plan_serial", "position");

-- CreateIndex
CREATE INDEX "plan_depots_depot_plan_serial_idx" ON "plan_depots"("depot", "plan_serial");

-- CreateIndex
CREATE INDEX "plan_customers_customer_plan_serial_idx" ON "plan_customers"("customer", "plan_serial");

-- CreateIndex
CREATE UNIQUE INDEX "current_plans_plan_serial_key" ON "current_plans"("plan_serial");

-- CreateIndex
CREATE INDEX "webhook_deliveries_plan_serial_idx" ON "webhook_deliveries"("plan_serial");

-- CreateIndex
CREATE INDEX "webhook_deliveries_due_at_idx" ON "webhook_deliveries"("due_at");

-- CreateIndex
CREATE UNIQUE INDEX "webhook_deliveries_webhook_id_plan_serial_key" ON "webhook_deliveries"("webhook_id", "plan_serial");

-- AddForeignKey
ALTER TABLE "derivations" ADD CONSTRAINT "derivations_matrix_id_fkey" FOREIGN KEY ("matrix_id") REFERENCES "cost_matrices"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cost_matrix_versions" ADD CONSTRAINT "cost_matrix_versions_matrix_id_fkey" FOREIGN KEY ("matrix_id") REFERENCES "cost_matrices"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cost_matrix_versions" ADD CONSTRAINT "cost_matrix_versions_table_id_fkey" FOREIGN KEY ("table_id") REFERENCES "cost_tables"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cost_blocks" ADD CONSTRAINT "cost_blocks_table_id_fkey" FOREIGN KEY ("table_id") REFERENCES "cost_tables"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_inputs" ADD CONSTRAINT "plan_inputs_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_inputs" ADD CONSTRAINT "plan_inputs_table_id_fkey" FOREIGN KEY ("table_id") REFERENCES "cost_tables"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_traces" ADD CONSTRAINT "plan_traces_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_trace_parts" ADD CONSTRAINT "plan_trace_parts_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shipments" ADD CONSTRAINT "shipments_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_depots" ADD CONSTRAINT "plan_depots_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_customers" ADD CONSTRAINT "plan_customers_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "trips" ADD CONSTRAINT "trips_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shortfalls" ADD CONSTRAINT "shortfalls_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "current_plans" ADD CONSTRAINT "current_plans_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

-- Packed documents are compressed already, and costs are read far more often than they are written.
ALTER TABLE "cost_blocks" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;
ALTER TABLE "cost_tables" ALTER COLUMN "ids" SET STORAGE EXTERNAL;
ALTER TABLE "plan_inputs" ALTER COLUMN "problem" SET STORAGE EXTERNAL;
ALTER TABLE "plan_trace_parts" ALTER COLUMN "steps" SET STORAGE EXTERNAL;

INSERT INTO "installation" VALUES (gen_random_uuid());
