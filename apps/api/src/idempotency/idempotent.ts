import { Store } from '@haulplan/store';
import {
  applyDecorators,
  type CallHandler,
  ConflictException,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { lastValueFrom, type Observable, of } from 'rxjs';
import { bearerKeyOf } from '../access/authentication';
import { idempotencyOf, TakesIdempotencyKey } from './idempotency-key';
import { seal, unseal } from './sealed-answer';

@Injectable()
class IdempotencyInterceptor implements NestInterceptor {
  constructor(private readonly store: Store) {}

  async intercept(context: ExecutionContext, next: CallHandler<object>): Promise<Observable<object>> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const idempotency = idempotencyOf(request);
    if (!idempotency) return next.handle();
    const apiKey = bearerKeyOf(request) ?? '';
    const sealed = await this.store.requests.once(idempotency, async () =>
      seal(await lastValueFrom(next.handle()), apiKey),
    );
    const answer = unseal(sealed, apiKey);
    if (answer) return of(answer);
    throw new ConflictException(
      'This request was carried out already. Its answer cannot be shown, because HAULPLAN_API_KEY has changed since.',
    );
  }
}

/**
 * For a POST that adds something other than a plan. With a key, its handler runs in one transaction, so it must not
 * wait for a worker. Write it above TakesFiles, so that it runs on the JSON that the files stand for.
 */
export const Idempotent = (): MethodDecorator =>
  applyDecorators(
    UseInterceptors(IdempotencyInterceptor),
    TakesIdempotencyKey('A retry with the same key and body adds nothing, and gets the same answer.'),
  );
