import { Client } from 'pg';
import { eventually } from './wait';

const PROBES = `
  CREATE TABLE plan_changes (serial int, status text, attempt int, process text);
  CREATE FUNCTION sort_of(plan plans) RETURNS text LANGUAGE sql AS $$
    SELECT plan.kind || CASE WHEN plan.parent_id IS NULL THEN ' plan' ELSE ' replan' END $$;
  CREATE FUNCTION note_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    INSERT INTO plan_changes VALUES (NEW.serial, NEW.status, NEW.attempt, current_setting('application_name'));
    RETURN NULL;
  END $$;
  CREATE FUNCTION wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    PERFORM pg_advisory_xact_lock_shared(1, hashtext(CASE TG_TABLE_NAME
      WHEN 'plan_inputs' THEN 'submission'
      ELSE (SELECT sort_of(plans) FROM plans WHERE serial = NEW.plan_serial) END));
    RETURN NULL;
  END $$;
  CREATE TRIGGER noted AFTER UPDATE OF status ON plans FOR EACH ROW EXECUTE FUNCTION note_change();
  CREATE TRIGGER gate AFTER INSERT ON plan_inputs FOR EACH ROW EXECUTE FUNCTION wait_at_gate();
  CREATE TRIGGER gate AFTER INSERT ON plan_traces FOR EACH ROW EXECUTE FUNCTION wait_at_gate();`;

/**
 * Adds triggers to a site's database. They record which process claimed and finished each plan, and can hold a
 * process in the middle of a transaction. A process is known by its PGAPPNAME.
 */
export async function addProbes({ databaseUrl }) {
  const client = new Client(databaseUrl);
  await client.connect();
  await client.query(PROBES);
  const rows = async (sql, ...values) => (await client.query(sql, values)).rows;
  return {
    /** `gate` is "submission", or a sort of plan, whose rows are then written and not yet committed. */
    shut: (gate) => rows('SELECT pg_advisory_lock(1, hashtext($1))', gate),
    open: () => rows('SELECT pg_advisory_unlock_all()'),
    whoWaits: () =>
      eventually(async () => {
        const waiting = await rows(
          'SELECT application_name FROM pg_stat_activity WHERE pg_backend_pid() = ANY (pg_blocking_pids(pid))',
        );
        return waiting[0]?.application_name;
      }, 90),
    plansHeldBy: (process) =>
      rows(
        `SELECT id, attempt, sort_of(plans) AS sort FROM plans JOIN plan_changes USING (serial, attempt)
         WHERE plans.status = 'running' AND process = $1`,
        process,
      ),
    close: () => client.end(),
  };
}
