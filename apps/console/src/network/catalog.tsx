import type { ComponentChildren } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { itemPath, put, remove } from '../api/client';
import type { Field } from '../forms/draft';
import { Editor, type EditorProps } from '../forms/editor';
import { faultIn } from '../forms/form-fields';
import { CanWrite } from '../session';
import { type Column, Table } from '../ui/table';

interface Props<Row> extends Pick<EditorProps, 'removalNote' | 'extra'> {
  noun: string;
  /** Where the API has the list. */
  path: string;
  rows: Row[];
  columns: Column<Row>[];
  fields: Field[];
  actions?: ComponentChildren;
  /** The last word on what is stored. */
  prepare?: (fields: Record<string, unknown>) => object;
  onChange: () => void;
}

/** A list of things with the user's own ids, which can be searched, added to, edited and removed. */
export function Catalog<Row extends { id: string }>(props: Props<Row>) {
  const { noun, path, rows, columns, fields, actions, prepare = (same) => same, onChange } = props;
  const canWrite = useContext(CanWrite);
  const [editing, setEditing] = useState<{ row?: Row }>();
  const row = editing?.row;

  async function save({ id: typed, ...rest }: Record<string, unknown>): Promise<void> {
    const id = row?.id ?? (typed as string | undefined);
    if (id === undefined) throw faultIn('id', 'Give it an id.');
    if (!row && rows.some((other) => other.id === id)) throw faultIn('id', `Another ${noun} has this id.`);
    await put(itemPath(path, id), { json: prepare(rest) });
    onChange();
  }

  const opener = (shown: Row) => (
    <button class="link" aria-label={`Edit ${shown.id}`} onClick={() => setEditing({ row: shown })}>
      {shown.id}
    </button>
  );

  return (
    <>
      <Table
        noun={noun}
        rows={rows}
        columns={[{ heading: 'Id', value: ({ id }) => id, cell: canWrite ? opener : undefined }, ...columns]}
        actions={
          canWrite && (
            <>
              <button onClick={() => setEditing({})}>Add {noun}</button>
              {actions}
            </>
          )
        }
      />
      {editing && (
        <Editor
          title={row ? `Edit ${noun} ${row.id}` : `Add ${noun}`}
          fields={[{ name: 'id', label: 'Id', required: true, readOnly: row !== undefined }, ...fields]}
          item={row ?? {}}
          extra={props.extra}
          removalNote={props.removalNote}
          onSave={save}
          onRemove={row && (() => remove(itemPath(path, row.id)).then(onChange))}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
