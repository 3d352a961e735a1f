export function Warnings({ warnings }: { warnings: string[] }) {
  if (warnings.length === 0) return null;
  return (
    <section class="notice warnings" aria-label="Warnings">
      {warnings.map((warning) => (
        <p>{warning}</p>
      ))}
    </section>
  );
}
