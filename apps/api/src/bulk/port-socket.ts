import { Duplex } from 'node:stream';
import type { MessagePort } from 'node:worker_threads';

type Message = Uint8Array | 'more' | 'end';

const BUFFERED_BYTES = 2 ** 18;

/** One end of a connection between two threads. It sends a chunk only when the other end has room for it. */
export class PortSocket extends Duplex {
  private onRoom: (() => void) | undefined;
  private owesRoom = false;
  private isCut = false;

  constructor(private readonly port: MessagePort) {
    super({ highWaterMark: BUFFERED_BYTES });
    port.on('message', (message: Message) => this.receive(message));
    // What has arrived can still be read, but nothing more can be sent.
    port.once('close', () => {
      this.isCut = true;
      this.push(null);
      this.receive('more');
    });
  }

  override _read(): void {
    if (this.owesRoom) this.port.postMessage('more');
    this.owesRoom = false;
  }

  override _writev(chunks: { chunk: Buffer }[], done: () => void): void {
    // A copy, since a chunk may be a small view of a large buffer.
    const bytes = new Uint8Array(Buffer.concat(chunks.map(({ chunk }) => chunk)));
    if (this.isCut || bytes.length === 0) {
      done();
      return;
    }
    this.onRoom = done;
    this.port.postMessage(bytes, [bytes.buffer]);
  }

  override _final(done: () => void): void {
    this.port.postMessage('end');
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.port.close();
    done(error);
  }

  private receive(message: Message): void {
    if (message === 'end') this.push(null);
    else if (message === 'more') {
      const { onRoom } = this;
      this.onRoom = undefined;
      onRoom?.();
    } else {
      this.owesRoom = true;
      this.push(message);
    }
  }
}
