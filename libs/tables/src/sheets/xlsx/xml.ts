import { Parser } from 'saxen';

export type Attributes = Partial<Record<string, string>>;

interface Visitor {
  open?: (element: string, attributes: () => Attributes) => void;
  /** `text` is what stands directly before the closing tag. */
  close?: (element: string, text: string) => void;
}

const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\w+)|(amp|lt|gt|quot|apos));/g, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? entity),
  );
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

/** Entities that a document declares are not expanded, so none can swell. */
export function visitXml(xml: string, { open, close }: Visitor): void {
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes) => {
    text = '';
    open?.(withoutPrefix(name), attributes);
  });
  parser.on('text', (more) => (text += unescaped(more)));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (name) => close?.(withoutPrefix(name), text));
  parser.parse(xml);
}

/** The attributes of each element of this name, inside an element named `within` if that is given. */
export function elementsOf(xml: string, name: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let isWithin = within === undefined;
  visitXml(xml, {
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
