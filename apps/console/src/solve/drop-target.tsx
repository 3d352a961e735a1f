import { useLayoutEffect, useState } from 'preact/hooks';

/** Takes files that are dropped anywhere on the page. */
export function DropTarget({ verb, onFiles }: { verb: string; onFiles: (files: File[]) => void }) {
  // Each element that the pointer crosses reports its own enter and leave.
  const [depth, setDepth] = useState(0);

  useLayoutEffect(() => {
    const listening = new AbortController();
    function on(type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', then?: (files: FileList) => void) {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        then?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, { signal: listening.signal });
    }
    on('dragenter', () => setDepth((last) => last + 1));
    on('dragleave', () => setDepth((last) => Math.max(0, last - 1)));
    on('dragover');
    on('drop', (files) => {
      setDepth(0);
      onFiles([...files]);
    });
    return () => listening.abort();
  }, [onFiles]);

  return depth > 0 ? <div class="drop-overlay">Drop to {verb}</div> : null;
}
