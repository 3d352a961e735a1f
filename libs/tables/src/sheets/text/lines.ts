import type { Allowance } from '../../limits';

export interface Lines {
  /** Those that have something in them. */
  texts: string[];
  /** For each, how many empty lines stand just before it. */
  gaps: number[];
}

/** Lines that are drawn and not meant: a rule under the header, or the fence round a pasted table. */
const isDecoration = (line: string) =>
  line.startsWith('```') || (/^[-=+|: ]+$/.test(line) && /---|===/.test(line));

const LF = 10;
const CR = 13;

function lineEndsIn(text: string, from: number, to: number): { count: number; next: number } {
  const found = { count: 0, next: from };
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code !== LF && code !== CR) continue;
    if (code === CR || text.charCodeAt(at - 1) !== CR) found.count++;
    found.next = at + 1;
  }
  return found;
}

/** Excel saves a row of separators for each row that was ever formatted. They are passed over, and cost nothing. */
export function linesOf(text: string, allowance: Allowance): Lines {
  const lines: Lines = { texts: [], gaps: [] };
  const content = /[^,;|\t \r\n"]|(?<!")"(?!")/g;
  const lineEnd = /[\r\n]|$/g;
  let gap = 1;
  for (let end = 0; ;) {
    content.lastIndex = end;
    const first = content.exec(text)?.index;
    if (first === undefined) return lines;
    const { count, next } = lineEndsIn(text, end, first);
    lineEnd.lastIndex = first;
    end = lineEnd.exec(text)?.index ?? text.length;
    const line = text.slice(next, end);
    gap += count;
    allowance.spend('rows', 1);
    if (isDecoration(line)) continue;
    lines.texts.push(line);
    lines.gaps.push(gap - 1);
    gap = 0;
  }
}
