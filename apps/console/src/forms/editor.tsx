import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../api/hooks';
import { Dialog } from '../ui/dialog';
import { type Draft, draftOf, type Field, itemOf } from './draft';
import { FormFailure, FormFields } from './form-fields';

export interface EditorProps {
  title: string;
  fields: Field[];
  item: object;
  onSave: (item: Record<string, unknown>) => Promise<unknown>;
  /** Left out, it cannot be removed. */
  onRemove?: () => Promise<unknown>;
  /** What else is lost when it is removed. */
  removalNote?: string;
  onClose: () => void;
  extra?: (draft: Draft, onChange: (draft: Draft) => void) => ComponentChildren;
}

export function Editor({ title, fields, item, onSave, onRemove, removalNote, onClose, extra }: EditorProps) {
  const [draft, setDraft] = useState(() => draftOf(fields, item));
  const [isRemoving, setRemoving] = useState(false);
  const { run, busy, error } = useAction((act: () => Promise<unknown>) => act().then(onClose));
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          run(() => onSave(itemOf(fields, draft, item)));
        }}
      >
        <FormFields fields={fields} draft={draft} error={error} onChange={setDraft} />
        {extra?.(draft, setDraft)}
        <FormFailure fields={fields} error={error} />
        <div class="actions">
          <button class="primary" aria-busy={busy}>
            Save
          </button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          {onRemove && (
            <button
              type="button"
              class="danger"
              onClick={() => (isRemoving ? run(onRemove) : setRemoving(true))}
            >
              {isRemoving ? 'Yes, remove it' : 'Remove'}
            </button>
          )}
          {isRemoving && <p role="alert">Remove it? {removalNote}</p>}
        </div>
      </form>
    </Dialog>
  );
}
