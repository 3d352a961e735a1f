export default async function tearDown() {
  await globalThis.postgres.stop();
  for (const notice of globalThis.skipped) console.warn(notice);
}
