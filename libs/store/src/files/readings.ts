import type { Reading, StoredReading } from '@haulplan/contracts';
import { type Database, toDate, type Transaction } from '../database';
import { pack, unpack } from '../packed';

export async function addDayReading(
  tx: Transaction,
  date: string,
  list: string,
  reading: Reading,
): Promise<void> {
  await tx.dayReading.createMany({ data: { date: toDate(date), list, reading: await pack(reading) } });
}

export async function clearDayReadings(tx: Transaction, date: string, list: string): Promise<void> {
  await tx.dayReading.deleteMany({ where: { date: toDate(date), list } });
}

export async function dayReadings(tx: Transaction, date: string): Promise<StoredReading[]> {
  const rows = await tx.dayReading.findMany({ where: { date: toDate(date) }, orderBy: { id: 'asc' } });
  return Promise.all(
    rows.map(async ({ list, readAt, reading }) => ({
      of: list as StoredReading['of'],
      readAt: readAt.toISOString(),
      ...(await unpack<Reading>(reading)),
    })),
  );
}

/** A replan has the readings of its parent, which retention may delete first. */
export async function addPlanReadings(
  tx: Transaction,
  planSerial: number,
  { readings = [], parentId }: { readings?: StoredReading[]; parentId?: string },
): Promise<void> {
  if (readings.length > 0)
    await tx.planReadings.createMany({ data: { planSerial, readings: await pack(readings) } });
  else if (parentId !== undefined) {
    await tx.$executeRaw`
      INSERT INTO plan_readings (plan_serial, readings)
      SELECT ${planSerial}, readings FROM plan_readings JOIN plans ON serial = plan_serial WHERE id = ${parentId}::uuid`;
  }
}

/** How the files behind a day or a plan were read. */
export class Readings {
  constructor(private readonly db: Database) {}

  ofDay(date: string): Promise<StoredReading[]> {
    return dayReadings(this.db, date);
  }

  async ofPlan(planSerial: number): Promise<StoredReading[]> {
    const row = await this.db.planReadings.findUnique({ where: { planSerial } });
    return row ? unpack(row.readings) : [];
  }
}
