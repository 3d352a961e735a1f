import { setImmediate as letOthersRun } from 'node:timers/promises';

export type Attributes = Partial<Record<string, string>>;

interface Visitor {
  open?: (element: string, attributes: () => Attributes) => void;
  /** `text` is what stands directly before the closing tag. */
  close?: (element: string, text: string) => void;
}

const CHARACTERS_AT_A_TIME = 2 ** 20;
const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\w+)|(amp|lt|gt|quot|apos));/g, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? entity),
  );
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

/** Entities that a document declares are not expanded, so none can swell. */
export async function visitXml(xml: string, { open, close }: Visitor): Promise<void> {
  const { Parser } = await import('saxen');
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes) => {
    text = '';
    open?.(withoutPrefix(name), attributes);
  });
  parser.on('text', (more) => (text += unescaped(more)));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (name) => {
    close?.(withoutPrefix(name), text);
    text = '';
  });
  for (let from = 0; from < xml.length; from += CHARACTERS_AT_A_TIME) {
    if (from > 0) await letOthersRun();
    parser.write(xml.slice(from, from + CHARACTERS_AT_A_TIME));
  }
  parser.end();
}

/** The attributes of each element of this name, inside an element named `within` if that is given. */
export async function elementsOf(xml: string, name: string, within?: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  let isWithin = within === undefined;
  await visitXml(xml, {
    open(element, attributes) {
      if (element === within) isWithin = true;
      if (element !== name || !isWithin) return;
      const entries = Object.entries(attributes());
      found.push(
        Object.fromEntries(entries.map(([key, value = '']) => [withoutPrefix(key), unescaped(value)])),
      );
    },
    close(element) {
      if (element === within) isWithin = false;
    },
  });
  return found;
}
