export class Caller {
  /** `environment` for the key in HAULPLAN_API_KEY. */
  name!: string;
  role!: 'read' | 'write' | 'admin';
}

export class ApiKey extends Caller {
  createdAt!: Date;
  revokedAt!: Date | null;
}

export class NewApiKey extends ApiKey {
  /** Shown this once. Only its hash is stored. */
  key!: string;
}
