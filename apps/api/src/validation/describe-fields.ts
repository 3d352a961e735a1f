import { ApiProperty } from '@nestjs/swagger';
import { describeFieldsWith } from './fields';

// Import this before any controller: views copy their DTOs' descriptions as they load.
describeFieldsWith(ApiProperty);
