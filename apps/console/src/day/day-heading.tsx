import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { dayHref } from '../route';
import { daysAfter, isDate, today } from '../ui/clock';
import { day } from '../ui/format';
import { PageTitle } from '../ui/navigation';

/** A date that is half typed is a date too, so typing counts only on Enter or on leaving the field. */
function DatePicker({ date }: { date: string }) {
  const isTyping = useRef(false);
  function go({ currentTarget: { value } }: { currentTarget: { value: string } }): void {
    if (isDate(value) && value !== date) location.hash = dayHref(value);
  }
  return (
    <input
      type="date"
      aria-label="Date"
      defaultValue={date}
      onPointerDown={() => (isTyping.current = false)}
      onKeyDown={(event) => (event.key === 'Enter' ? go(event) : (isTyping.current = true))}
      onChange={(event) => isTyping.current || go(event)}
      onBlur={go}
    />
  );
}

export function DayHeading({ date, children }: { date: string; children: ComponentChildren }) {
  const near = { [today()]: 'Today', [daysAfter(today(), 1)]: 'Tomorrow' }[date];
  return (
    <header class="day-heading">
      <PageTitle>{day(date, { dateStyle: 'full' })}</PageTitle>
      {near && <span class="badge">{near}</span>}
      <div class="actions dates">
        <a class="button" href={dayHref(daysAfter(date, -1))} aria-label="The day before">
          ‹
        </a>
        <DatePicker date={date} />
        <a class="button" href={dayHref(daysAfter(date, 1))} aria-label="The day after">
          ›
        </a>
      </div>
      <div class="actions">{children}</div>
    </header>
  );
}
