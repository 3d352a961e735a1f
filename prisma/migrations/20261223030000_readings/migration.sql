-- CreateTable
CREATE TABLE "column_mappings" (
    "id" TEXT NOT NULL,
    "tables" JSONB NOT NULL,

    CONSTRAINT "column_mappings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "day_readings" (
    "date" DATE NOT NULL,
    "id" UUID NOT NULL,
    "list" TEXT NOT NULL,
    "reading" BYTEA NOT NULL,
    "read_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "day_readings_pkey" PRIMARY KEY ("date","id")
);

-- CreateTable
CREATE TABLE "plan_readings" (
    "plan_serial" INTEGER NOT NULL,
    "readings" BYTEA NOT NULL,

    CONSTRAINT "plan_readings_pkey" PRIMARY KEY ("plan_serial")
);

-- AddForeignKey
ALTER TABLE "plan_readings" ADD CONSTRAINT "plan_readings_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;
