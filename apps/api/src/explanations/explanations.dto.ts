import { IdPath } from '../http/common.dto';
import { identifier, Required } from '../validation';

export class CustomerPath extends IdPath {
  @Required(identifier, 'A customer of the plan.')
  customer!: string;
}

export class TaskPath extends IdPath {
  @Required(identifier, 'A task of the plan.')
  task!: string;
}
