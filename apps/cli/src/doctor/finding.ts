import { oneLineOf } from '@haulplan/config';

export interface Finding {
  level: 'ok' | 'warning' | 'fault';
  part: 'Settings' | 'Database' | 'Queue' | 'OSRM';
  text: string;
}

export const findingsOn = (part: Finding['part']) => ({
  ok: (text: string): Finding => ({ level: 'ok', part, text }),
  warning: (text: string): Finding => ({ level: 'warning', part, text }),
  fault: (error: unknown): Finding => ({ level: 'fault', part, text: oneLineOf(error) }),
});
