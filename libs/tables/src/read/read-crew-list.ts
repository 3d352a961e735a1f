import type { InputFile } from '../options';
import { chooseOne, nothingFound, reportUnused } from './choose-sheets';
import { crewsAndTasks, mergeShifts } from './crews';
import { locateIn } from './items';
import { type CheckedOptions, load, type Loaded } from './load';
import { NamedItems } from './named-items';
import { readTable, tableFor } from './read-table';
import type { Fields } from './terms';

interface CrewList {
  crews: Fields[];
}

/** Reads crews alone, for a plan whose trucks are their tasks. */
export function readCrewList(
  files: InputFile[],
  options: CheckedOptions<CrewList> = {},
): Promise<Loaded<CrewList>> {
  return load(files, options, {
    kinds: ['crews'],
    build(layouts, context) {
      const { findings } = context;
      const sheets =
        layouts.length === 1
          ? layouts
          : layouts.filter(({ content, named }) => (content ?? named) === 'crews');
      const list = chooseOne(context, 'crews', sheets)?.list;
      if (!list)
        throw nothingFound(layouts, 'list of crews was', 'It needs a header, with a column for: crew.');
      const { crewList, shifts } = mergeShifts(
        readTable(context, tableFor(context, list, 'crews')),
        findings,
      );
      reportUnused(context, layouts, 'crews');
      const [crews] = crewsAndTasks([crewList, new NamedItems('task', findings)], shifts, findings);
      return {
        body: { crews },
        locate: ([part, ...path]) => (part === 'crews' ? locateIn(crewList.items, path) : undefined),
      };
    },
  });
}
