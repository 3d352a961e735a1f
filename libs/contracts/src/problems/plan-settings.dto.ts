import { type Method, METHODS, type Objective } from '@haulplan/solver';
import { Default, Example, IsLabel, IsNumberIn, IsOneOf, IsOptional } from '../rules';

export const IsObjective = () => IsOneOf(['minimize', 'maximize']);
export const IsMethod = () => IsOneOf(METHODS);

export class PlanSettings {
  /** What to do with the total cost, once all that can be is served. */
  @IsOptional() @IsObjective() @Default('minimize') objective?: Objective;
  /** The engine. `auto` picks the fastest for the problem. */
  @IsOptional() @IsMethod() @Default('auto') method?: Method;
  /** Your own text, by which history can be filtered. */
  @IsOptional() @IsLabel() @Example('Tuesday north') label?: string;
  /** Fail the plan if solving takes longer. The server's own limit holds too. */
  @IsOptional() @IsNumberIn(0.001, 86_400) timeLimitSeconds?: number;
}
