/** One Ctrl-C under npm arrives twice, from the terminal and from npm, so only a later one means "now". */
const SAME_SIGNAL_MS = 1000;
const PARENT_CHECK_MS = 250;

/** Resolves when the process is asked to stop. Asking again ends it at once. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    let askedAt: number | undefined;
    const onSignal = () => {
      askedAt ??= Date.now();
      if (Date.now() - askedAt > SAME_SIGNAL_MS) process.exit(130);
      resolve();
    };
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, onSignal);

    // npm passes a signal on to its shell, and some shells then end without passing it on to us.
    if (process.env.npm_lifecycle_event === undefined) return;
    const shell = process.ppid;
    setInterval(() => {
      if (process.ppid !== shell) resolve();
    }, PARENT_CHECK_MS).unref();
  });
}
