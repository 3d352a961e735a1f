import { Config } from '@haulplan/config';
import { Settings } from '@haulplan/contracts';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { Returns } from '../http/operation';

@ApiTags('Settings')
@Controller('v1/settings')
export class SettingsController {
  constructor(private readonly config: Config) {}

  @Get()
  @Needs('read')
  @Returns(Settings, 'Read what this installation has for maps and roads')
  read(): Settings {
    const { tileUrl: url, tileCredit: credit = '', osrmUrl } = this.config;
    return { tiles: url === undefined ? null : { url, credit }, roads: osrmUrl !== undefined };
  }
}
