import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

/** Repeats `look` until it returns something truthy without throwing, and returns that. */
export async function eventually(look, seconds = 30) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      const found = await look();
      if (found) return found;
      if (Date.now() > deadline) throw new Error(`Still not true after ${seconds} s: ${look}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(50);
  }
}
