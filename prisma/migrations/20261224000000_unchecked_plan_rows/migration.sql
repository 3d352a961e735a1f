ALTER TABLE "shipments" DROP CONSTRAINT "shipments_plan_serial_fkey";
ALTER TABLE "plan_customers" DROP CONSTRAINT "plan_customers_plan_serial_fkey";
