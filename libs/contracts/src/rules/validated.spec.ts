import { IsArray, IsEmail, IsOptional, MaxLength, validateSync } from 'class-validator';
import { Replan, TransportationProblem, validated } from '..';
import { Satisfies } from './rule';

function faultsOf(type, given) {
  try {
    validated(type, given);
    return [];
  } catch (error) {
    return error.faults;
  }
}

test("class-validator's own decorators work in a DTO", () => {
  class Contact {
    @IsEmail() email;
    @IsOptional() @IsArray() @MaxLength(2, { each: true }) tags;
  }
  expect(faultsOf(Contact, { email: 'a@example.com' })).toEqual([]);
  expect(faultsOf(Contact, { email: 'a', tags: ['ok', 'long'] })).toEqual([
    { pointer: '/email', detail: 'email must be an email' },
    { pointer: '/tags/1', detail: 'each value in tags must be shorter than or equal to 2 characters' },
  ]);
});

test('our decorators are constraints that class-validator can run', () => {
  const problem = Object.assign(new TransportationProblem(), { depots: [], customers: 3, method: 'guess' });
  expect(validateSync(problem).map(({ property }) => property)).toEqual(['customers', 'method']);
});

test('a rule runs once for a value', () => {
  const seen = [];
  class Counted {
    @Satisfies((value) => void seen.push(value)) field;
  }
  validated(Counted, { field: 7 });
  expect(seen).toEqual([7]);
});

test('null leaves a field out, unless it lifts a limit', () => {
  const lane = { depot: 'A', customer: 'B', max: null };
  expect(validated(Replan, { label: null, lanes: [lane] })).toEqual({ lanes: [lane] });
});
