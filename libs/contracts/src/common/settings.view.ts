export class Tiles {
  /** With `{z}`, `{x}` and `{y}` in it. */
  url!: string;
  /** Plain text that must be shown with the map. */
  credit!: string;
}

export class Settings {
  /** Where a map's streets come from. Null if HAULPLAN_TILE_URL is not set. */
  tiles!: Tiles | null;
  /** Whether plans can take their travel from OSRM. */
  roads!: boolean;
}
