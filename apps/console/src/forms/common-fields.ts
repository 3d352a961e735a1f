import type { Option } from '../ui/fields';
import { fullNameOf } from '../ui/format';
import type { Field } from './draft';

export const number = (name: string, label: string, more?: Partial<Field>): Field => ({
  name,
  label,
  kind: 'number',
  ...more,
});

export const time = (name: string, label: string, more?: Partial<Field>): Field => ({
  name,
  label,
  kind: 'time',
  ...more,
});

export const FROM_TO = [time('from', 'From', { required: true }), time('to', 'To', { required: true })];

export const weeklyHours = (name: string, label: string, more?: Partial<Field>): Field => ({
  name,
  label,
  kind: 'rows',
  parts: [...FROM_TO, { name: 'days', label: 'Only on', kind: 'days' }],
  ...more,
});

export const amounts = (name: string, label: string, noun: string, suggested: string[] = []): Field => ({
  name,
  label,
  kind: 'amounts',
  parts: [
    { name: 'name', label: noun, required: true, suggestions: suggested.map((each) => [each, each]) },
    number('amount', 'Amount', { required: true }),
  ],
});

export const MEASURES = ['kg', 'm3'];

export const skills = (name: string, label: string): Field => ({
  name,
  label,
  kind: 'words',
  hint: 'Such as: tail lift, cold box',
});

export const PRIORITY = number('priority', 'Priority', { hint: 'A higher number goes first.', rare: true });

export const optionsOf = (things: Iterable<{ id: string; name?: string | null }>): Option[] =>
  Array.from(things, (thing) => [thing.id, fullNameOf(thing)]);
