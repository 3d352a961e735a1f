import type { CostGrid, Staffing as StaffingTerms } from '@haulplan/planning';
import { Crew, Pair, placesOf, PlanSettings, Task } from '../submissions/submissions.dto';
import { costGrid, listOf, objectOf, Optional, Required } from '../validation';

export class Staffing extends PlanSettings implements StaffingTerms {
  @Required(placesOf(Crew), 'Who can work. `lat` and `lon` are where each crew lives.')
  crews!: Crew[];

  @Optional(
    listOf(objectOf(Task), { unique: 'id' }),
    "What some trucks ask of their crews. A task's id is its truck's.",
  )
  tasks?: Task[];

  @Optional(
    costGrid,
    'A row per crew, and a column per truck in the order of `/trips`. Left out, kilometres from home to depot.',
  )
  costs?: CostGrid;

  @Optional(
    listOf(objectOf(Pair)),
    'Overrides those costs. With no `costs` and no homes, only these pairs are open.',
  )
  pairs?: Pair[];
}
