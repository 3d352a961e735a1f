import { Progress } from './progress';

/** What is written for an update at each of these times, and at the end. */
function writtenAt(times, isTTY) {
  const written = [];
  let now = 0;
  const progress = new Progress({ isTTY, write: (text) => written.push(text) }, () => now);
  for (now of times) progress.update(`at ${now}`);
  progress.clear();
  return written;
}

describe('Progress', () => {
  it('says nothing about short work', () => {
    expect(writtenAt([10, 900], true)).toEqual([]);
  });

  it("redraws a terminal's line, and wipes it at the end", () => {
    expect(writtenAt([1000, 1100, 1200], true)).toEqual(['\r\x1b[Kat 1000', '\r\x1b[Kat 1200', '\r\x1b[K']);
  });

  it('gives a log a plain line now and then', () => {
    expect(writtenAt([1000, 2000, 6000], false)).toEqual(['at 1000\n', 'at 6000\n']);
  });
});
