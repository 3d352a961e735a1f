import { Example, IsName, IsOptional, IsText, Satisfies } from '../rules';

function urlFault(given: string): string | undefined {
  const url = URL.parse(given);
  if (!url || !['http:', 'https:'].includes(url.protocol))
    return 'Must be a URL that starts with https:// or http://.';
  return url.username || url.password
    ? 'Must not hold a user name or password. Check the signature instead.'
    : undefined;
}

export class WebhookFields {
  /** Where to post each plan that finishes. */
  @IsText(1, 2000) @Satisfies(urlFault) @Example('https://example.com/haulplan') url!: string;
  /** A note for people. */
  @IsOptional() @IsName() description?: string;
}
