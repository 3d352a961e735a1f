import { type Config, messageOf, readConfig } from '@haulplan/config';
import { type Finding, findingsOn } from './finding';

const { ok, warning, fault } = findingsOn('Settings');

const lettersOf = (name: string) => name.toUpperCase().replace(/^HAULPLAN|[^A-Z]/g, '');

/** A misspelt setting is otherwise ignored in silence. */
function strangersIn(env: NodeJS.ProcessEnv, known: string[]): Finding[] {
  return Object.keys(env)
    .filter((name) => /^HAULPLAN_(?!TEST_)/i.test(name) && !known.includes(name))
    .map((name) => {
      const meant = known.find((setting) => lettersOf(setting) === lettersOf(name));
      const advice = meant ? `Did you mean ${meant}?` : 'Correct its name, or unset it.';
      return warning(`${name} is not a setting, and has no effect. ${advice}`);
    });
}

export function checkSettings(env: NodeJS.ProcessEnv): { config?: Config; findings: Finding[] } {
  const known: string[] = [];
  const watched = new Proxy(env, { get: (_, name: string) => (known.push(name), env[name]) });
  try {
    const config = readConfig(watched);
    const strangers = strangersIn(env, known);
    return { config, findings: strangers.length > 0 ? strangers : [ok('All are valid.')] };
  } catch (error) {
    return { findings: [...messageOf(error).split('\n').map(fault), ...strangersIn(env, known)] };
  }
}
