import { name, Optional, refined, Required, text } from '../validation';

function urlFault(given: string): string | undefined {
  const url = URL.parse(given);
  if (!url || !['http:', 'https:'].includes(url.protocol))
    return 'Must be a URL that starts with https:// or http://.';
  return url.username || url.password
    ? 'Must not hold a user name or password. Check the signature instead.'
    : undefined;
}

export class WebhookFields {
  @Required(refined(text(2000, 1), urlFault), 'Where to post each plan that finishes.', {
    example: 'https://example.com/haulplan',
  })
  url!: string;

  @Optional(name, 'A note for people.')
  description?: string;
}
