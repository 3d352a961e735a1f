import { HttpException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';

/** Counted in each API process's memory, so that it holds while the database or Redis is down. */
export class RateLimit {
  private readonly limiter: RateLimiterMemory;

  constructor(private readonly perMinute: number) {
    this.limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  }

  async count(who: string, reply: FastifyReply): Promise<void> {
    try {
      await this.limiter.consume(who);
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      const seconds = Math.ceil(refusal.msBeforeNext / 1000);
      void reply.header('retry-after', seconds);
      throw new HttpException(
        `The limit is ${this.perMinute} requests a minute. Try again in ${seconds} s.`,
        429,
      );
    }
  }
}
