import type { Database } from '../database';

export interface NamedCrew {
  id: string;
  name: string | null;
}

export class PlanCrews {
  constructor(private readonly db: Database) {}

  /** Each truck's crews, from the latest crew plan that staffs this plan, or else its nearest ancestor that has one. */
  async crewsOf(plan: { id: string }): Promise<Map<string, NamedCrew[]>> {
    const rows = await this.db.$queryRaw<(NamedCrew & { truck: string })[]>`
      WITH RECURSIVE ancestry AS (
        SELECT id, parent_id, 0 AS depth FROM plans WHERE id = ${plan.id}::uuid
        UNION ALL
        SELECT plans.id, plans.parent_id, depth + 1 FROM ancestry JOIN plans ON plans.id = ancestry.parent_id
      ), roster AS (
        SELECT serial FROM ancestry JOIN plans ON plans.dispatch_plan_id = ancestry.id
        WHERE status = 'succeeded' ORDER BY depth, serial DESC LIMIT 1
      )
      SELECT shipments.customer AS truck, depot AS id, name
      FROM shipments JOIN plan_depots USING (plan_serial, depot)
      WHERE plan_serial = (SELECT serial FROM roster) ORDER BY shipments.position`;
    const crews = new Map<string, NamedCrew[]>();
    for (const { truck, ...crew } of rows) crews.set(truck, [...(crews.get(truck) ?? []), crew]);
    return crews;
  }
}
