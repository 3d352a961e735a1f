import { useRef } from 'preact/hooks';

export function FilePicker({
  text = 'Choose files',
  onFiles,
}: {
  text?: string;
  onFiles: (files: File[]) => void;
}) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button class="primary" onClick={() => input.current?.click()}>
        {text}
      </button>
      <input
        ref={input}
        type="file"
        accept=".xlsx,.csv,.tsv,.txt"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Or choosing the mended file, under the same name, would not count as a change.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
