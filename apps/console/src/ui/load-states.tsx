import type { ComponentChildren } from 'preact';
import { ApiError } from '../api/client';
import type { Load } from '../api/hooks';

export function Empty({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children && <p>{children}</p>}
    </div>
  );
}

export function Failure({ error, retry }: { error?: Error; retry?: () => void }) {
  if (!error) return null;
  const isFinal = error instanceof ApiError && !error.isTemporary;
  return (
    <div class="notice bad spread" role="alert">
      <p>{error.message}</p>
      {retry && !isFinal && <button onClick={retry}>Try again</button>}
    </div>
  );
}

export function Await<Data>(props: { load: Load<Data>; children: (data: Data) => ComponentChildren }) {
  const { data, error, reload } = props.load;
  return (
    <>
      <Failure error={error} retry={reload} />
      {data !== undefined && props.children(data)}
      {data === undefined && !error && (
        <p class="loading" role="status">
          Loading…
        </p>
      )}
    </>
  );
}
