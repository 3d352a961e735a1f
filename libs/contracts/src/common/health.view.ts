export class Liveness {
  status!: 'ok';
}

export class Readiness extends Liveness {
  /** What the job queue runs on. */
  queue!: 'redis' | 'postgres';
}
