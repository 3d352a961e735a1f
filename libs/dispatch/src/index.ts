export * from './dispatch-run';
export * from './services';
export * from './timetable';
export * from './webhook-target';
