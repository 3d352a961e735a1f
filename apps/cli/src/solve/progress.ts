const QUIET_MS = 1000;
/** A terminal's line is redrawn. A log gets a new one, and so gets it less often. */
const EVERY_MS = { terminal: 200, log: 5000 };

/** Says on standard error what is going on, once the work has turned out to be long. */
export class Progress {
  private due: number;
  private isShowing = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY'>,
    private readonly now = () => performance.now(),
  ) {
    this.due = now() + QUIET_MS;
  }

  /** For work that is known to be long, and cannot report as it goes. */
  announce(message: string): void {
    this.stream.write(this.stream.isTTY ? `\r\x1b[K${message}` : `${message}\n`);
    this.isShowing = this.stream.isTTY;
  }

  update(message: string): void {
    if (this.now() < this.due) return;
    this.announce(message);
    this.due = this.now() + (this.stream.isTTY ? EVERY_MS.terminal : EVERY_MS.log);
  }

  clear(): void {
    if (this.isShowing) this.stream.write('\r\x1b[K');
    this.isShowing = false;
  }
}
