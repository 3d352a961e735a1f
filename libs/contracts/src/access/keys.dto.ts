import { Example, IsId, IsOneOf } from '../rules';

export const ROLES = ['read', 'write', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export class ApiKeyFields {
  /** Who or what uses it. Plans record it, so it can be used only once. */
  @IsId() @Example('erp') name!: string;
  /** `read` sees data, `write` also changes and plans, `admin` also manages keys and webhooks. */
  @IsOneOf(ROLES) role!: Role;
}
