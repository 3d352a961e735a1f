import { ApiError, formOf, get, itemPath, list, put } from '../api/client';
import { solve } from '../api/plans';
import type { Crew, DryRun, FieldError, Plan, Reading, TableReading, Trip } from '../api/types';
import type { Query } from '../route';
import { localZone } from '../ui/clock';
import { isOfDay, pathOf } from './lists';
import type { Source } from './sources';

export interface Upload extends Source {
  date: string;
  /** What the user has said that each column is, by the column's name in a rule. */
  columns: Record<string, string>;
  /** `decimal`, `dateOrder` and `encoding`. */
  settings: Query;
  /** The date's list is emptied first. */
  replaces: boolean;
}

export interface Trial {
  reading?: Reading;
  faults: FieldError[];
  body?: { items?: object[]; crews?: Crew[] };
}

async function currentPlan(date: string): Promise<Plan> {
  const plans = await list<Plan>('plans', { query: { from: date, to: date, current: 'true' } });
  const plan = plans.find(({ scheduleId }) => scheduleId === null) ?? plans.at(0);
  if (!plan)
    throw new ApiError(
      'Crews are put on the trucks of a plan, and this day has none yet. Plan it first.',
      409,
    );
  return plan;
}

async function send<Answer>(upload: Upload, query: Query, signal?: AbortSignal): Promise<Answer> {
  const { file, sheet, list: kind, date, columns, settings, replaces } = upload;
  const isCrews = kind === 'crews';
  return get<Answer>(isCrews ? `plans/${(await currentPlan(date)).id}/crew-plans` : pathOf(kind, date), {
    method: replaces && isOfDay(kind) ? 'PUT' : 'POST',
    body: await formOf([file]),
    query: {
      ...settings,
      ...query,
      sheet,
      timeZone: isCrews ? localZone() : undefined,
      columns: Object.entries(columns).map((rule) => rule.join('=')),
    },
    signal,
  });
}

export async function tryUpload(upload: Upload, signal: AbortSignal): Promise<Trial> {
  try {
    return { ...(await send<DryRun>(upload, { dryRun: 'true' }, signal)), faults: [] };
  } catch (error) {
    if (error instanceof ApiError && error.faults.length > 0)
      return { reading: error.reading, faults: error.faults };
    throw error;
  }
}

/** The next file with the same headings is then read the same way. */
async function remember({ list: content, file }: Upload, { fields, mapping }: TableReading): Promise<void> {
  const id = mapping ?? `${content} ${file.name.slice(0, 60)} ${new Date().toISOString()}`;
  const table = {
    content,
    headings: fields.map(({ heading }) => heading),
    columns: fields.flatMap(({ rules = [] }) => rules),
  };
  await put(itemPath('column-mappings', id), { json: { tables: [table] } });
}

/** What the list does not speak of does not count: with no skills or no homes, any crew suits any truck. */
async function staff(date: string, crews: Crew[]): Promise<Plan> {
  const { id } = await currentPlan(date);
  const trucks = [...new Set((await list<Trip>(`plans/${id}/trips`, {})).map(({ truck }) => truck))];
  const hasSkills = crews.some(({ skills }) => skills?.length);
  const hasHomes = crews.some(({ lat }) => lat !== undefined);
  return solve(`plans/${id}/crew-plans`, {
    crews,
    timeZone: localZone(),
    tasks: hasSkills ? [] : trucks.map((truck) => ({ id: truck, requires: [] })),
    costs: hasHomes ? undefined : crews.map(() => trucks.map(() => 0)),
  });
}

/** Gives the warnings that only storing brings to light. */
export async function store(upload: Upload, { reading, body }: Trial): Promise<string[]> {
  const { warnings = [] } = body?.crews
    ? await staff(upload.date, body.crews)
    : await send<{ warnings?: string[] }>(upload, {});
  const table = reading?.tables.at(0);
  if (table && Object.keys(upload.columns).length > 0) await remember(upload, table);
  return warnings;
}
