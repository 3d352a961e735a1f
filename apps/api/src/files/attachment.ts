import { Plan } from '@haulplan/contracts';
import { MEDIA_TYPES } from './openapi';

/** The headers of a download. Its name has none of the user's text, which could not be trusted in a header. */
export function attachment({ id, date }: Plan, part: string | null, format: keyof typeof MEDIA_TYPES) {
  const name = ['plan', date, id.slice(-8), part].filter(Boolean).join('-');
  return {
    type: format === 'csv' ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES[format],
    disposition: `attachment; filename="${name}.${format}"`,
  };
}
