// Replays the migrations into a throw-away database and compares it with schema.prisma. Prints the SQL
// that a new migration needs, and fails, if they differ. Prisma's WebAssembly engine needs no download.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

const require = createRequire(import.meta.url);
const { startScratchPostgres } = require('../dist/apps/cli/src/postgres/scratch-postgres.js');
const { migrate, withSession } = require('../dist/libs/store/src');

const CHAR = 18;
/** The adapter cannot decode the catalog's "char" and name types, or arrays of them; text stands in. */
const TEXT_STAND_INS = { [CHAR]: 25, 19: 25, 1002: 1009, 1003: 1009 };

function loadEngine() {
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  const script = import.meta.resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const binary = new WebAssembly.Module(readFileSync(new URL(script.replace(/\.js$/, '.wasm'))));
  const { exports } = new WebAssembly.Instance(binary, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(exports);
  exports.__wbindgen_start();
  return bindings.SchemaEngine;
}

function catalogReader(pool) {
  const charColumns = new Set();
  const query = pool.query.bind(pool);
  pool.query = async (...args) => {
    const result = await query(...args);
    charColumns.clear();
    for (const field of result.fields ?? []) {
      if (field.dataTypeID === CHAR) charColumns.add(field.name);
      field.dataTypeID = TEXT_STAND_INS[field.dataTypeID] ?? field.dataTypeID;
    }
    return result;
  };

  class CatalogAdapterFactory extends PrismaPg {
    async connect() {
      const adapter = await super.connect();
      const queryRaw = adapter.queryRaw.bind(adapter);
      adapter.queryRaw = async (statement) => {
        const result = await queryRaw(statement);
        const columnTypes = result.columnNames.map((name, column) =>
          charColumns.has(name) ? ColumnTypeEnum.Character : result.columnTypes[column],
        );
        return { ...result, columnTypes };
      };
      return adapter;
    }
  }
  return bindMigrationAwareSqlAdapterFactory(new CatalogAdapterFactory(pool));
}

async function missingSql(pool, schema) {
  const files = [{ path: 'schema.prisma', content: schema }];
  const engine = await loadEngine().new(
    { datamodels: [['schema.prisma', schema]] },
    () => {},
    catalogReader(pool),
  );
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: '.' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? null : stdout;
}

const postgres = await startScratchPostgres();
const pool = new pg.Pool({ connectionString: postgres.url });
try {
  await withSession(postgres, migrate);
  const sql = await missingSql(
    pool,
    readFileSync(new URL('../prisma/schema.prisma', import.meta.url), 'utf8'),
  );
  console.log(sql ?? 'The migrations match schema.prisma.');
  if (sql !== null) process.exitCode = 1;
} finally {
  await pool.end();
  await postgres.stop();
}
