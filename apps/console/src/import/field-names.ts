const NAMES: Partial<Record<string, string>> = {
  id: 'Id',
  lat: 'Latitude',
  lon: 'Longitude',
  coordinates: 'Latitude and longitude',
  from: 'From (time)',
  to: 'To (time)',
  hours: 'Opening hours',
  loadMinutes: 'Minutes to load',
  serviceMinutes: 'Minutes at the stop',
  requires: 'Needs a truck with',
  type: 'Delivery or pickup',
  window: 'Time window',
  skill: 'A skill, named by the heading',
  measure: 'A measure, named by the heading',
};

/** `costPerKm` reads "Cost per km". */
export function fieldName(field: string): string {
  const words = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replace(':', ': ');
  return NAMES[field] ?? words[0].toUpperCase() + words.slice(1);
}
