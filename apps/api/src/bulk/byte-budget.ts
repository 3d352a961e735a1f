/** Lets work run while its bytes fit, in the order of arrival. Work that could never fit runs alone. */
export class ByteBudget {
  private used = 0;
  private readonly waiting: { bytes: number; admit: () => void }[] = [];

  constructor(private readonly most: number) {}

  /** Resolves to a function that gives the bytes back. */
  async take(bytes: number): Promise<() => void> {
    await new Promise<void>((admit) => {
      this.waiting.push({ bytes, admit });
      this.admitNext();
    });
    return () => {
      this.used -= bytes;
      this.admitNext();
    };
  }

  private admitNext(): void {
    for (let next = this.waiting.at(0); next; next = this.waiting.at(0)) {
      if (this.used > 0 && this.used + next.bytes > this.most) return;
      this.waiting.shift();
      this.used += next.bytes;
      next.admit();
    }
  }
}
