import { useContext } from 'preact/hooks';
import { itemPath, list, put, remove } from '../api/client';
import { useLoad } from '../api/hooks';
import type { Schedule } from '../api/types';
import { number, time } from '../forms/common-fields';
import type { Field } from '../forms/draft';
import { Editor } from '../forms/editor';
import { faultIn } from '../forms/form-fields';
import { ServerSettings } from '../session';
import { localZone, secondsOf } from '../ui/clock';
import type { Option } from '../ui/fields';
import { Failure } from '../ui/load-states';
import { cronOf, type Weekly, weeklyOf } from './weekly';

const MATRIX = 'matrix:';

const WEEKLY: Field[] = [
  time('time', 'Time', { required: true }),
  { name: 'days', label: 'Days', kind: 'days' },
];

interface Typed extends Partial<Weekly> {
  id: string;
  cron?: string;
  basis: string;
}

interface Props {
  schedule?: Schedule;
  taken: string[];
  onSaved: () => void;
  onClose: () => void;
}

function cronFrom({ cron, time: at = '', days }: Omit<Typed, 'id' | 'basis'>): string {
  if (cron !== undefined) return cron;
  if (!days) throw faultIn('days', 'Choose at least one day.');
  if (secondsOf(at) >= 86_400) throw faultIn('time', 'Must be before 24:00.');
  return cronOf({ time: at, days });
}

export function ScheduleEditor({ schedule, taken, onSaved, onClose }: Props) {
  const { roads } = useContext(ServerSettings);
  const matrices = useLoad((signal) => list<{ id: string }>('cost-matrices', { signal }), []);
  if (!matrices.data) return <Failure error={matrices.error} />;

  const {
    cron = '0 5 * * 1-5',
    costMatrix,
    travel,
    nextFirings,
    lastPlan,
    ...kept
  } = schedule ?? ({} as Partial<Schedule>);
  const weekly = weeklyOf(cron);
  const basis = costMatrix
    ? MATRIX + costMatrix
    : (travel?.from ?? (roads && !schedule ? 'osrm' : 'coordinates'));
  const bases: Option[] = [
    ['coordinates', 'Routes, by estimate'],
    ...(roads || basis === 'osrm' ? [['osrm', 'Routes, by road'] as Option] : []),
    ...matrices.data.map(({ id }): Option => [MATRIX + id, `Allocation, by costs “${id}”`]),
  ];
  const fields: Field[] = [
    { name: 'id', label: 'Name', required: true, readOnly: schedule !== undefined },
    {
      name: 'timeZone',
      label: 'Time zone',
      required: true,
      suggestions: Intl.supportedValuesOf('timeZone').map((zone) => [zone, zone]),
    },
    ...(weekly ? WEEKLY : [{ name: 'cron', label: 'Cron expression', required: true }]),
    number('daysAhead', 'Days ahead', { hint: '0 plans that day, and 1 the next.' }),
    { name: 'basis', label: 'Makes', options: bases },
    {
      name: 'requireOrders',
      label: 'With no orders',
      kind: 'flag',
      options: [
        ['true', 'Plan nothing'],
        ['false', 'Plan standing demand'],
      ],
    },
    { name: 'label', label: 'Label of its plans', rare: true },
  ];

  async function save(item: object): Promise<void> {
    const {
      id,
      basis: chosen,
      time: at,
      days,
      searchSeconds,
      ...rest
    } = item as Typed & { searchSeconds?: number };
    if (!schedule && taken.includes(id)) throw faultIn('id', 'Another schedule has this name.');
    const source = chosen.startsWith(MATRIX)
      ? { costMatrix: chosen.slice(MATRIX.length) }
      : { travel: { ...(chosen === basis && travel), from: chosen }, searchSeconds };
    await put(itemPath('schedules', id), {
      json: { ...rest, ...source, cron: cronFrom({ cron: rest.cron, time: at, days }) },
    });
    onSaved();
  }

  return (
    <Editor
      title={schedule ? `Edit schedule ${schedule.id}` : 'Add schedule'}
      fields={fields}
      item={{
        timeZone: localZone(),
        daysAhead: 0,
        requireOrders: true,
        ...kept,
        ...(weekly ?? { cron }),
        basis,
      }}
      removalNote="Its plans stay."
      onSave={save}
      onRemove={schedule && (() => remove(itemPath('schedules', schedule.id)).then(onSaved))}
      onClose={onClose}
    />
  );
}
