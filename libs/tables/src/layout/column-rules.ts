import { basename } from 'node:path';
import { ColumnMapping } from '@haulplan/contracts';
import { type ReadOptions, settingText } from '../options';
import { columnName, type Sheet } from '../sheets/sheet';
import { TableError } from '../table-error';
import { foldName } from '../values/names';
import { type Concept, conceptOf } from './headings';
import { type ListKind, SCHEMAS } from './schemas';
import type { Block, Column, ColumnRule, Table } from './table';

const RULE = /^(?:([^!=]+)!)?(.+?) ?= ?(?:(only):(.*)|(\w+)(?::([^=]+))?)$/s;

const TARGETS = new Map(
  ['ignore', ...Object.values(SCHEMAS).flatMap(({ fields }) => Object.keys(fields))].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

/** Reads `Plts=quantity`, `orders!Amount=ignore` and `Status=only:Confirmed`. */
export function parseRule(text: string, options: ReadOptions = {}): ColumnRule {
  const [, scope, heading, only, value, word = '', argument] = (RULE.exec(text) ?? []) as (
    string | undefined
  )[];
  if (!heading || word === 'only') {
    throw TableError.of(
      {},
      `${settingText(options, 'columns', `"${text}"`)} is no rule. Write Heading=field, Heading=ignore or Heading=only:value.`,
    );
  }
  const target = only ?? TARGETS.get(word.toLowerCase()) ?? word;
  return { text, scope, heading, target, argument: value ?? argument };
}

const isKind = (name: string | undefined): name is ListKind =>
  name !== undefined && Object.hasOwn(SCHEMAS, name);

/** A scope that is a kind of list can be told only once the sheet is read as one. */
function reaches({ scope }: ColumnRule, { source, names }: Sheet, kind?: ListKind): boolean {
  if (scope === undefined || (kind ? scope === kind : isKind(scope))) return true;
  return [...names, source.file ?? '', basename(source.file ?? '')].map(foldName).includes(foldName(scope));
}

/** The last rule that says what the column is, of those that this kind of list can follow. */
export function ruleFor({ sheet, kind, choices }: Table, { rules = [] }: Column): ColumnRule | undefined {
  return rules.findLast(
    (rule) => reaches(rule, sheet, kind) && (rule.target === 'ignore' || choices.includes(rule.target)),
  );
}

export function filtersFor({ sheet, kind }: Table, { rules = [] }: Column): ColumnRule[] {
  return rules.filter((rule) => rule.target === 'only' && reaches(rule, sheet, kind));
}

/** By its heading, or else by its letters, for a heading that is missing or is there twice. */
function columnsNamed({ columns }: Block, { heading }: ColumnRule): Column[] {
  const headed = columns.filter((column) => foldName(column.heading) === foldName(heading));
  return headed.length > 0 ? headed : columns.filter(({ number }) => columnName(number) === heading);
}

const headingsKey = (headings: string[]) => JSON.stringify(headings.map(foldName).filter(Boolean).sort());

export const headingsOf = ({ columns }: Block): string[] => columns.map(({ heading }) => heading);

interface SavedTable {
  id: string;
  content: ListKind;
  rules: ColumnRule[];
}

/** The user's rules for one request, and the saved mappings that may add to them. */
export class ColumnRules {
  readonly given: ColumnRule[];
  private readonly saved: (ColumnMapping['tables'][number] & { id: string })[];

  /** `kinds` are the lists that the request can use. */
  constructor(
    private readonly options: ReadOptions,
    kinds: string[],
  ) {
    const { columns = [], mappings = [], mapping: wanted } = options;
    this.given = columns.map((text) => parseRule(text, options));
    const chosen = mappings.filter(({ id }) => wanted === undefined || id === wanted);
    if (wanted !== undefined && chosen.length === 0)
      throw TableError.of({}, `There is no mapping "${wanted}".`);
    this.saved = chosen
      .flatMap(({ id, tables }) => tables.map((table) => ({ ...table, id })))
      .filter(({ content }) => kinds.includes(content));
  }

  /** The headings that the user has named. They show where the header is, in any language. */
  get headings(): Set<string> {
    const saved = this.saved.flatMap(({ headings }) => headings);
    return new Set([...this.given.map(({ heading }) => heading), ...saved].filter(Boolean).map(foldName));
  }

  /** Marks the list's columns. Returns what the list holds, if a saved mapping says so. */
  applyTo(list: Block): ListKind | undefined {
    const saved = this.savedFor(list);
    list.mapping = saved?.id;
    const given = this.given.filter((rule) => reaches(rule, list.sheet));
    const isOverruled = ({ heading, target }: ColumnRule) =>
      given.some(
        (rule) =>
          columnsNamed(list, rule).length > 0 &&
          (foldName(rule.heading) === foldName(heading) ||
            (rule.target === target && !/^(only|ignore|skill|measure)$/.test(target))),
      );
    for (const rule of [...(saved?.rules.filter((each) => !isOverruled(each)) ?? []), ...given]) {
      for (const column of columnsNamed(list, rule)) column.rules = [...(column.rules ?? []), rule];
    }
    return saved?.content;
  }

  private savedFor(list: Block): SavedTable | undefined {
    const key = headingsKey(headingsOf(list));
    const tables = this.saved.map((table) => ({
      ...table,
      rules: table.columns.map((text) => parseRule(text)),
    }));
    const same = tables.filter(({ headings }) => headingsKey(headings) === key);
    if (this.options.mapping !== undefined) {
      const fits = ({ rules }: SavedTable) => rules.every((rule) => columnsNamed(list, rule).length > 0);
      return same.at(0) ?? tables.find(fits);
    }
    const rival = same.find(
      ({ columns, content }) => String([content, columns]) !== String([same[0].content, same[0].columns]),
    );
    if (!rival) return same.at(0);
    throw TableError.of(
      list.sheet.source,
      `The mappings "${same[0].id}" and "${rival.id}" are both for these headings. ` +
        `Choose one, as in ${settingText(this.options, 'mapping', `"${rival.id}"`)}.`,
    );
  }
}

/** What a column is by the user's word, where there is one. It helps to tell what a sheet holds. */
export function ruledConcept({ concept, rules = [] }: Column): Concept | undefined {
  const rule = rules.findLast(({ target }) => target !== 'only');
  return rule ? conceptOf(rule.target) : concept;
}
