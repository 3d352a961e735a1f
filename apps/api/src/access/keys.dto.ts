import { Role } from '@haulplan/store';
import { identifier, oneOf, Required } from '../validation';

export class ApiKeyFields {
  @Required(identifier, 'Who or what uses it. Plans record it, so it can be used only once.', {
    example: 'erp',
  })
  name!: string;

  @Required(
    oneOf(Object.values(Role)),
    '`read` sees data, `write` also changes and plans, `admin` also manages keys and webhooks.',
  )
  role!: Role;
}
