import type { ComponentChildren } from 'preact';
import { dayHref } from '../route';
import { daysAfter, isDate, today } from '../ui/clock';
import { day } from '../ui/format';
import { PageTitle } from '../ui/navigation';

export function DayHeading({ date, children }: { date: string; children: ComponentChildren }) {
  const near = { [today()]: 'Today', [daysAfter(today(), 1)]: 'Tomorrow' }[date];
  return (
    <header class="day-heading">
      <PageTitle>{day(date, { dateStyle: 'full' })}</PageTitle>
      {near && <span class="badge">{near}</span>}
      <form
        class="actions"
        onSubmit={(event) => event.preventDefault()}
        onChange={({ target }) => {
          const { value } = target as HTMLInputElement;
          if (isDate(value)) location.hash = dayHref(value);
        }}
      >
        <a class="button" href={dayHref(daysAfter(date, -1))} aria-label="The day before">
          ‹
        </a>
        <input type="date" aria-label="Date" defaultValue={date} />
        <a class="button" href={dayHref(daysAfter(date, 1))} aria-label="The day after">
          ›
        </a>
      </form>
      <div class="actions">{children}</div>
    </header>
  );
}
