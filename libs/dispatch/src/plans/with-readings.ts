import type { StoredReading } from '@haulplan/contracts';
import type { NewPlan } from '@haulplan/store';

const MOST_WARNINGS = 20;

/** Whoever reads the plan may not be the one who sent its files, so it repeats what was doubtful about them. */
export function withReadings(plan: NewPlan, readings: StoredReading[]): NewPlan {
  const told = readings.flatMap(({ of, warnings }) =>
    warnings.map((warning) => (of === 'problem' ? warning : `From the upload of the ${of}: ${warning}`)),
  );
  const warnings = [...new Set(told)];
  if (warnings.length > MOST_WARNINGS)
    warnings.splice(MOST_WARNINGS, Infinity, "The plan's /readings has more warnings about its files.");
  return { ...plan, readings, warnings: [...warnings, ...(plan.warnings ?? [])] };
}
