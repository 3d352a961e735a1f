import { useEffect, useRef } from 'preact/hooks';
import { request } from './api/client';
import { useAction } from './api/hooks';
import { signIn } from './session';

export function SignIn({ refusal }: { refusal?: string }) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    document.title = 'Sign in · Haulplan';
    input.current?.focus();
  }, []);
  const { run, busy, error } = useAction(async (form: HTMLFormElement) => {
    const fields = new FormData(form);
    const key = (fields.get('key') as string).trim();
    await request('me', { key });
    signIn(key, fields.has('remember'));
  });
  const problem = error?.message ?? refusal;

  return (
    <main class="sign-in">
      <form
        class="card"
        onSubmit={(event) => {
          event.preventDefault();
          run(event.currentTarget);
        }}
      >
        <h1 class="brand">Haulplan</h1>
        <label class="field">
          API key
          <input ref={input} name="key" type="password" autocomplete="current-password" required />
        </label>
        {problem && (
          <p class="bad" role="alert">
            {problem}
          </p>
        )}
        <label class="check">
          <input type="checkbox" name="remember" /> Stay signed in on this device
        </label>
        <button class="primary" aria-busy={busy}>
          Sign in
        </button>
        <p class="hint">
          Haulplan shows a key when it first starts. To make another:
          <code>haulplan keys create NAME --role write</code>
        </p>
      </form>
    </main>
  );
}
