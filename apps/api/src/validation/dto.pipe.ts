import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { fieldsOf, validated, validatedTexts } from './fields';

/** Checks every body, query and path whose parameter is typed as a DTO. */
export class DtoPipe implements PipeTransform {
  transform(value: unknown, { type: source, metatype }: ArgumentMetadata): unknown {
    if (!metatype || !fieldsOf(metatype)) return value;
    return source === 'body' ? validated(metatype, value) : validatedTexts(metatype, value);
  }
}
