export * from './job-queue';
export { postgresBackend, QUEUE_CONNECTIONS } from './postgres-backend';
export { checkQueueSchema, migrateQueueSchema, queueSchemaBeside } from './postgres-schema';
export { checkRedis, redisBackend } from './redis-backend';
