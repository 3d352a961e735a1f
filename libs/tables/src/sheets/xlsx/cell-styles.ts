import { type ShownAs, shownAs } from './number-formats';
import { elementsOf, visitXml } from './xml';

export interface CellStyle extends ShownAs {
  isStruck: boolean;
}

async function struckFontsOf(styles: string): Promise<boolean[]> {
  const fonts: boolean[] = [];
  let isInFonts = false;
  await visitXml(styles, {
    open(element, attributes) {
      if (element === 'fonts') isInFonts = true;
      else if (isInFonts && element === 'font') fonts.push(false);
      else if (isInFonts && element === 'strike')
        fonts[fonts.length - 1] = !/^(0|false)$/.test(attributes().val ?? '');
    },
    close(element) {
      if (element === 'fonts') isInFonts = false;
    },
  });
  return fonts;
}

/** How each of the workbook's styles shows a cell. */
export async function cellStylesOf(styles: string | undefined, from1904: boolean): Promise<CellStyle[]> {
  if (!styles) return [];
  const codes = new Map(
    (await elementsOf(styles, 'numFmt', 'numFmts')).map((each) => [each.numFmtId, each.formatCode]),
  );
  const struck = await struckFontsOf(styles);
  return (await elementsOf(styles, 'xf', 'cellXfs')).map(({ numFmtId, fontId }) => ({
    ...shownAs(Number(numFmtId), codes.get(numFmtId)?.slice(0, 255), from1904),
    isStruck: struck[Number(fontId)] ?? false,
  }));
}
