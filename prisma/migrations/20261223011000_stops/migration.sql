ALTER TABLE "shipments" ADD COLUMN "hours" DOUBLE PRECISION, ADD COLUMN "km" DOUBLE PRECISION;
ALTER TABLE "plan_depots" ADD COLUMN "hours" DOUBLE PRECISION, ADD COLUMN "km" DOUBLE PRECISION;
ALTER TABLE "plan_customers" ADD COLUMN "hours" DOUBLE PRECISION, ADD COLUMN "km" DOUBLE PRECISION;
ALTER TABLE "plans" ADD COLUMN "at" TEXT, ADD COLUMN "hours" DOUBLE PRECISION, ADD COLUMN "violations" INTEGER;
ALTER TABLE "trips" ADD COLUMN "broke_down" BOOLEAN, ADD COLUMN "missed" JSONB;
CREATE INDEX "trips_truck_plan_serial_position_idx" ON "trips"("truck", "plan_serial", "position");
CREATE INDEX "trips_depot_plan_serial_position_idx" ON "trips"("depot", "plan_serial", "position");

CREATE TABLE "stops" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "truck" TEXT NOT NULL,
    "depot" TEXT NOT NULL,
    "trip" INTEGER NOT NULL,
    "stop" INTEGER,
    "customer" TEXT NOT NULL,
    "order" TEXT NOT NULL,
    "line" TEXT,
    "quantity" DECIMAL NOT NULL,
    "arrival" INTEGER,
    "start" INTEGER,
    "departure" INTEGER,
    "cost" DECIMAL NOT NULL,
    "metres" INTEGER NOT NULL,
    "seconds" INTEGER NOT NULL,

    CONSTRAINT "stops_pkey" PRIMARY KEY ("plan_serial","position")
);
CREATE INDEX "stops_order_plan_serial_position_idx" ON "stops"("order", "plan_serial", "position");
CREATE INDEX "stops_customer_plan_serial_position_idx" ON "stops"("customer", "plan_serial", "position");
CREATE INDEX "stops_truck_plan_serial_position_idx" ON "stops"("truck", "plan_serial", "position");
CREATE INDEX "stops_depot_plan_serial_position_idx" ON "stops"("depot", "plan_serial", "position");

CREATE TABLE "violations" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "details" JSONB NOT NULL,

    CONSTRAINT "violations_pkey" PRIMARY KEY ("plan_serial","position")
);
ALTER TABLE "violations" ADD CONSTRAINT "violations_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TABLE "plan_trucks" (
    "plan_serial" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "truck" TEXT NOT NULL,
    "depot" TEXT NOT NULL,
    "quantity" DECIMAL NOT NULL,
    "cost" DECIMAL NOT NULL,
    "km" DOUBLE PRECISION,
    "hours" DOUBLE PRECISION,

    CONSTRAINT "plan_trucks_pkey" PRIMARY KEY ("plan_serial","position")
);

-- In the allocations that are stored, each truck bears the cost of the shipments that it carries.
INSERT INTO "plan_trucks" ("plan_serial", "position", "truck", "depot", "quantity", "cost")
SELECT t.plan_serial, min(t.position), t.truck, t.depot, sum(stop.quantity),
       coalesce(sum(trunc(s.cost * stop.quantity / s.quantity, 12)), 0)
FROM "trips" t
CROSS JOIN LATERAL jsonb_to_recordset(t.stops) AS stop (customer text, quantity numeric)
LEFT JOIN "shipments" s ON (s.plan_serial, s.depot, s.customer) = (t.plan_serial, t.depot, stop.customer) AND s.quantity > 0
GROUP BY t.plan_serial, t.truck, t.depot;

CREATE INDEX "plan_trucks_truck_plan_serial_idx" ON "plan_trucks"("truck", "plan_serial");
ALTER TABLE "plan_trucks" ADD CONSTRAINT "plan_trucks_plan_serial_fkey" FOREIGN KEY ("plan_serial") REFERENCES "plans"("serial") ON DELETE CASCADE ON UPDATE CASCADE;
