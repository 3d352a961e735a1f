export * from './dispatch-run';
export * from './distances/refresh';
export * from './enqueue';
export * from './services';
export * from './timetable';
export * from './webhook-target';
