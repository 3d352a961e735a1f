import { randomUUID } from 'node:crypto';
import { Derivation } from '@haulplan/contracts';
import type { CostTable, Provenance, Recipe } from '@haulplan/planning';
import { lockName } from '../bulk';
import type { Database, Transaction } from '../database';
import type { Derivation as DerivationRow } from '../generated/client';
import { pack, unpack } from '../packed';
import { deleteUnusedTables, loadTable } from './cost-tables';
import { addVersion, lockOfMatrix } from './versions';

/** One attempt to bring a matrix up to the changes counted in `requested`. */
export interface Build {
  id: string;
  recipe: Recipe;
  requested: number;
  claim: string;
  /** Every lane is to be measured again. */
  refresh: boolean;
}

const BUSY_SECONDS = 10;
const RETRY_SECONDS = 60;

export function stateOf({
  recipe,
  requested,
  built,
  tilesDone,
  tilesTotal,
  error,
}: DerivationRow): Derivation {
  const status = built >= requested ? 'ready' : error === null ? 'building' : 'failed';
  return {
    ...(recipe as unknown as Recipe),
    status,
    progress: status === 'building' ? { tilesDone, tilesTotal } : null,
    error,
  };
}

/** Call it in the transaction that changes a depot or a customer. A failed build may then be tried at once. */
export async function markDerivationsStale(tx: Transaction): Promise<void> {
  await lockName(tx, 'derivations');
  await tx.$executeRaw`
    UPDATE derivations
    SET requested = requested + 1, busy_until = CASE WHEN error IS NULL THEN busy_until END, error = NULL`;
}

/** Cost matrices that are worked out from where the stored places are. */
export class Derivations {
  constructor(private readonly db: Database) {}

  async request(id: string, recipe: Recipe, refresh = false): Promise<void> {
    await this.db.$transaction(async (tx) => {
      await lockName(tx, lockOfMatrix(id));
      await lockName(tx, 'derivations');
      await tx.costMatrix.createMany({ data: { id, lastVersion: 0 }, skipDuplicates: true });
      await tx.$executeRaw`
        INSERT INTO derivations (matrix_id, recipe) VALUES (${id}, ${JSON.stringify(recipe)}::jsonb)
        ON CONFLICT (matrix_id) DO UPDATE
        SET recipe = excluded.recipe, requested = derivations.requested + 1, error = NULL,
            refresh_at = CASE WHEN ${refresh} THEN derivations.requested + 1 ELSE derivations.refresh_at END,
            busy_until = CASE WHEN derivations.error IS NULL THEN derivations.busy_until END`;
    });
  }

  async state(id: string): Promise<Derivation | null> {
    const row = await this.db.derivation.findUnique({ where: { matrixId: id } });
    return row && stateOf(row);
  }

  due(): Promise<{ id: string; attempt: number }[]> {
    return this.db.$queryRaw`
      SELECT matrix_id AS id, requested AS attempt FROM derivations
      WHERE built < requested AND (busy_until IS NULL OR busy_until < now())`;
  }

  /** Null if the matrix is up to date, or is not to be built just now. */
  async claim(id: string): Promise<Build | null> {
    const claimed = await this.db.$queryRaw<Build[]>`
      UPDATE derivations
      SET busy_until = now() + make_interval(secs => ${BUSY_SECONDS}), tiles_done = 0, tiles_total = 0, error = NULL,
          claim = ${randomUUID()}::uuid
      WHERE matrix_id = ${id} AND built < requested AND (busy_until IS NULL OR busy_until < now())
      RETURNING matrix_id AS id, recipe, requested, claim, built < refresh_at AS refresh`;
    return claimed.at(0) ?? null;
  }

  /** Keeps the claim. False if the matrix was deleted, given another recipe or claimed by another meanwhile. */
  async report(
    { id, recipe, requested, claim }: Build,
    tilesDone: number,
    tilesTotal: number,
  ): Promise<boolean> {
    const kept = await this.db.$executeRaw`
      UPDATE derivations
      SET busy_until = now() + make_interval(secs => ${BUSY_SECONDS}), tiles_done = ${tilesDone}, tiles_total = ${tilesTotal}
      WHERE matrix_id = ${id} AND claim = ${claim}::uuid AND recipe = ${JSON.stringify(recipe)}::jsonb
        AND built < ${requested} AND error IS NULL`;
    return kept > 0;
  }

  async fail({ id, recipe, claim }: Build, error: string): Promise<void> {
    await this.db.$executeRaw`
      UPDATE derivations SET error = ${error}, busy_until = now() + make_interval(secs => ${RETRY_SECONDS})
      WHERE matrix_id = ${id} AND claim = ${claim}::uuid AND recipe = ${JSON.stringify(recipe)}::jsonb
        AND built < requested`;
  }

  /** Lets another worker start at once. */
  async release({ id, claim }: Build): Promise<void> {
    await this.db.derivation.updateMany({
      where: { matrixId: id, claim, error: null },
      data: { busyUntil: null },
    });
  }

  /** What the latest version was worked out from; null if it was given outright. */
  async latest(id: string): Promise<{ provenance: Provenance; load(): Promise<CostTable> } | null> {
    const row = await this.db.costMatrixVersion.findFirst({
      where: { matrixId: id },
      orderBy: { version: 'desc' },
    });
    if (!row?.provenance) return null;
    return {
      provenance: await unpack<Provenance>(row.provenance),
      load: () => loadTable(this.db, row.tableId),
    };
  }

  /** Does nothing if a later build or another recipe got in first. */
  async finish(
    { id, recipe, requested }: Build,
    derived: { table?: CostTable; provenance: Provenance; warnings: string[] },
  ): Promise<void> {
    await this.db.$transaction(async (tx) => {
      await lockName(tx, lockOfMatrix(id));
      const isWanted = await tx.derivation.count({
        where: { matrixId: id, recipe: { equals: { ...recipe } }, built: { lt: requested } },
      });
      if (!isWanted) return;
      if (derived.table) {
        const { warnings, table } = derived;
        const version = await addVersion(tx, id, table, {
          provenance: await pack(derived.provenance),
          warnings,
        });
        await dropSuperseded(tx, id, version - 1);
      }
      await tx.derivation.update({ where: { matrixId: id }, data: { built: requested, error: null } });
    });
  }
}

/** Every moved place makes a version, so those that no plan used are not kept. */
async function dropSuperseded(tx: Transaction, matrixId: string, before: number): Promise<void> {
  const where = {
    matrixId,
    version: { lt: before },
    provenance: { not: null },
    table: { inputs: { none: {} } },
  };
  const unused = await tx.costMatrixVersion.findMany({ where, select: { tableId: true } });
  await tx.costMatrixVersion.deleteMany({ where });
  await deleteUnusedTables(
    tx,
    unused.map(({ tableId }) => tableId),
  );
}
