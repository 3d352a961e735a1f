// What a street map shows, in terms that do not depend on the library that draws it.

export interface Position {
  lat: number;
  lon: number;
}

/** What the user picks by clicking a mark or a line. */
export interface Subject {
  truck?: string;
  order?: string;
}

export interface Mark extends Position, Subject {
  shape: 'depot' | 'stop' | 'unserved';
  colour: string;
  label: string;
  /** Its number on its trip. */
  stop?: number;
}

export interface Line {
  truck: string;
  colour: string;
  /** Longitude, then latitude. */
  positions: number[][];
}

export interface Sketch {
  marks: Mark[];
  lines: Line[];
}

export const isPlaced = <Row extends { lat: number | null; lon: number | null }>(
  place: Row,
): place is Row & Position => place.lat !== null && place.lon !== null;
