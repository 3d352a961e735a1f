import { Controller, Get, Header } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { prometheusContentType } from 'prom-client';
import { Needs } from '../access/needs';
import { Metrics } from './metrics';

@ApiTags('Health')
@Controller('metrics')
export class MetricsController {
  constructor(private readonly metrics: Metrics) {}

  @Get()
  @Needs('read')
  @Header('content-type', prometheusContentType)
  @ApiOperation({ summary: 'Read the Prometheus metrics' })
  @ApiOkResponse({
    description: "Prometheus's text format.",
    content: { 'text/plain': { schema: { type: 'string' } } },
  })
  read(): Promise<string> {
    return this.metrics.text();
  }
}
