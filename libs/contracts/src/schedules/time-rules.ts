import { IANAZone } from 'luxon';
import { IsText, Satisfies } from '../rules';
import { AllOf } from '../rules/rule';

/** Node takes many others, but not as people mean them: BST is Bangladesh, and EST has no summer time. */
const CLEAR_ABBREVIATIONS = new Set('UTC UCT GMT WET CET MET EET HST JST PRC ROC ROK'.split(' '));

export function timeZoneFault(name: string): string | undefined {
  if (!IANAZone.isValidZone(name)) return `"${name}" is not an IANA time zone, such as Europe/Brussels.`;
  if (!/^[a-z]{3}$/i.test(name) || CLEAR_ABBREVIATIONS.has(name.toUpperCase())) return undefined;
  return `"${name}" is an ambiguous abbreviation. Name the IANA time zone, such as Europe/London or America/New_York.`;
}

export const IsTimeZone = () => AllOf(IsText(1, 100), Satisfies(timeZoneFault));
