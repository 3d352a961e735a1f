import { RoutingSettings } from '../problems/routing.dto';
import { IsNumberIn, IsOneOf, IsOptional } from '../rules';

export class RoutingFileSettings extends RoutingSettings {
  /** Where distances and driving times come from. Left out, coordinates. */
  @IsOptional() @IsOneOf(['coordinates', 'osrm']) travel?: 'coordinates' | 'osrm';
  /** With coordinates. Left out, 50. */
  @IsOptional() @IsNumberIn(1, 1000) speedKmh?: number;
  /** With coordinates: multiplies the straight line. Left out, 1.3. */
  @IsOptional() @IsNumberIn(1, 10) detourFactor?: number;
}
