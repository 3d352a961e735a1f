import { fieldsOf, validated, validatedTexts } from '@haulplan/contracts';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';

/** Checks every body, query and path whose parameter is typed as a DTO. */
export class DtoPipe implements PipeTransform {
  transform(value: unknown, { type: source, metatype }: ArgumentMetadata): unknown {
    if (!metatype || fieldsOf(metatype).size === 0) return value;
    return source === 'body' ? validated(metatype, value) : validatedTexts(metatype, value);
  }
}
