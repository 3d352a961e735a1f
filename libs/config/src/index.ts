export * from './config';
export * from './logger';
export * from './package-info';
export * from './setup-error';
