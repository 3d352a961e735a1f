export class VrplibError extends Error {
  constructor(
    message: string,
    /** Counted from 1. */
    readonly line?: number,
  ) {
    super(message);
  }
}

interface Row {
  line: number;
  numbers: number[];
}

const FIELD = /^([A-Za-z_]+)\s*:(.*)$/s;
const SECTION = /^([A-Za-z_]+)_SECTION\s*:?$/i;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

export const isVrplib = (text: string): boolean =>
  /^\s*DIMENSION\s*:/im.test(text) && /^\s*[A-Z_]+_SECTION/im.test(text);

function numberIn(text: string, line: number): number {
  if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new VrplibError(`"${text.slice(0, 40)}" is not a number.`, line);
}

/** The fields and sections of a VRPLIB file. It keeps track of those that were asked for, so that no rule is passed over. */
export class VrplibFile {
  private readonly fields = new Map<string, { line: number; text: string }>();
  private readonly sections = new Map<string, { line: number; rows: Row[] }>();
  private readonly used = new Set([
    'NAME',
    'COMMENT',
    'NODE_COORD_TYPE',
    'DISPLAY_DATA_TYPE',
    'DISPLAY_DATA_SECTION',
  ]);

  constructor(text: string) {
    let rows: Row[] | undefined;
    for (const [at, written] of text.split(/\r\n?|\n/).entries()) {
      const line = at + 1;
      const content = written.trim();
      if (content.toUpperCase() === 'EOF') break;
      if (content === '' || content.startsWith('#')) continue;
      const section = SECTION.exec(content);
      const field = section ? null : FIELD.exec(content);
      const name = (section ?? field)?.[1].toUpperCase() ?? '';
      if (name !== 'COMMENT' && (section ? this.sections : this.fields).has(name))
        throw new VrplibError(`${name} is given twice.`, line);
      if (section) this.sections.set(name, { line, rows: (rows = []) });
      else if (field) this.fields.set(name, { line, text: field[2].trim().replace(/^"(.*)"$/, '$1') });
      else if (rows) rows.push({ line, numbers: content.split(/\s+/).map((word) => numberIn(word, line)) });
      else throw new VrplibError('This is neither a field such as "DIMENSION : 5", nor in a section.', line);
    }
  }

  text(name: string): string | undefined {
    this.used.add(name);
    return this.fields.get(name)?.text;
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : numberIn(text, this.fields.get(name)?.line ?? 0);
  }

  /** All the numbers of a section, whatever its lines. */
  numbers(name: string): number[] | undefined {
    this.used.add(`${name}_SECTION`);
    return this.sections.get(name)?.rows.flatMap(({ numbers }) => numbers);
  }

  /** A section with a line for each of so many nodes or vehicles, without their numbers. */
  rows(name: string, count: number, width?: number): number[][] | undefined {
    this.used.add(`${name}_SECTION`);
    const section = this.sections.get(name);
    if (section && section.rows.length !== count)
      throw new VrplibError(
        `${name}_SECTION has ${section.rows.length} lines, and needs ${count}.`,
        section.line,
      );
    return section?.rows.map(({ line, numbers: [number, ...values] }, at) => {
      if (number !== at + 1) throw new VrplibError(`This line should start with ${at + 1}.`, line);
      if (values.length !== (width ?? values.length))
        throw new VrplibError(`This line should have ${1 + (width ?? 0)} numbers.`, line);
      return values;
    });
  }

  /** A value for each of so many, from a section or from a field that holds for all. */
  column(name: string, count: number): number[] | undefined {
    const forAll = this.number(name);
    return (
      this.rows(name, count, 1)?.flat() ??
      (forAll === undefined ? undefined : Array<number>(count).fill(forAll))
    );
  }

  requireAllUsed(): void {
    const all = [
      ...this.fields,
      ...[...this.sections].map(([name, section]) => [`${name}_SECTION`, section] as const),
    ];
    const unused = all.find(([name]) => !this.used.has(name));
    if (unused)
      throw new VrplibError(
        `Haulplan does not know ${unused[0]}, and a plan that ignored it could be wrong.`,
        unused[1].line,
      );
  }
}
