import { formOf, post, saveFile } from '../api/client';
import { useAction } from '../api/hooks';
import { Failure } from '../ui/load-states';
import { type List, LISTS, pathOf } from './lists';

const TEMPLATE_LINES = 3;

export async function loadExample(date: string): Promise<void> {
  const { EXAMPLE } = await import('./example-files');
  for (const [list, text] of Object.entries(EXAMPLE))
    await post(pathOf(list as List, date), { body: await formOf([new File([text], `${list}.csv`)]) });
}

async function saveTemplate(list: List): Promise<void> {
  const { EXAMPLE, CREWS } = await import('./example-files');
  const lines = { ...EXAMPLE, crews: CREWS }[list].split(/\r?\n/).slice(0, TEMPLATE_LINES);
  // Without the byte-order mark, Excel garbles accents.
  saveFile(new Blob(['\ufeff', lines.join('\r\n'), '\r\n'], { type: 'text/csv' }), `${list}.csv`);
}

export function Templates() {
  const save = useAction(saveTemplate);
  return (
    <div class="toolbar" role="group" aria-label="Templates">
      <span class="hint">Templates to fill in:</span>
      {Object.keys(LISTS).map((list) => (
        <button class="link" onClick={() => save.run(list as List)}>
          {list}.csv
        </button>
      ))}
      <Failure error={save.error} />
    </div>
  );
}
