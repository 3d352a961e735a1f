/**
 * The parts of class-validator that the rules use. Its index is slow to load, mostly
 * for phone numbers, and `haulplan solve` checks its input with these same rules.
 */
export { IsOptional } from 'class-validator/cjs/decorator/common/IsOptional';
export { ValidateIf } from 'class-validator/cjs/decorator/common/ValidateIf';
export { isUUID } from 'class-validator/cjs/decorator/string/IsUUID';
export { isIn } from 'class-validator/cjs/decorator/common/IsIn';
export { ValidateBy } from 'class-validator/cjs/decorator/common/ValidateBy';
export { isISO8601 } from 'class-validator/cjs/decorator/string/IsISO8601';
export { isRFC3339 } from 'class-validator/cjs/decorator/string/IsRFC3339';
export { isBoolean } from 'class-validator/cjs/decorator/typechecker/IsBoolean';
export { isNumber } from 'class-validator/cjs/decorator/typechecker/IsNumber';
export { isObject } from 'class-validator/cjs/decorator/typechecker/IsObject';
export { isString } from 'class-validator/cjs/decorator/typechecker/IsString';
export { getMetadataStorage } from 'class-validator/cjs/metadata/MetadataStorage';
