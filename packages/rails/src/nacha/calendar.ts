// The Federal Reserve's banking days, which are counted in New York.
const DAY_MS = 86_400_000;
const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6];

/** New Year's Day, Juneteenth, Independence Day, Veterans Day and Christmas. */
const FIXED_HOLIDAYS = ['01-01', '06-19', '07-04', '11-11', '12-25'];

/** Each falls on the first such weekday on or after `from`. */
const FLOATING_HOLIDAYS = [
  { month: 1, weekday: MONDAY, from: 15 }, // Martin Luther King Jr. Day
  { month: 2, weekday: MONDAY, from: 15 }, // Washington's Birthday
  { month: 5, weekday: MONDAY, from: 25 }, // Memorial Day
  { month: 9, weekday: MONDAY, from: 1 }, // Labor Day
  { month: 10, weekday: MONDAY, from: 8 }, // Columbus Day
  { month: 11, weekday: THURSDAY, from: 22 }, // Thanksgiving
];

let newYork: Intl.DateTimeFormat | undefined;

/** The date (`2027-01-15`) and the time (`09:30`) in New York. */
export function bankClock(moment: Date): { date: string; time: string } {
  newYork ??= new Intl.DateTimeFormat('en-US', {
    timeZone: 'America/New_York',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    hour: '2-digit',
    minute: '2-digit',
    hourCycle: 'h23',
  });
  const parts = Object.fromEntries(newYork.formatToParts(moment).map(({ type, value }) => [type, value]));
  return { date: `${parts.year}-${parts.month}-${parts.day}`, time: `${parts.hour}:${parts.minute}` };
}

const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** A holiday on a Sunday closes the Monday after. One on a Saturday closes nothing. */
export function isBankingDay(date: string): boolean {
  const day = new Date(date);
  const weekday = day.getUTCDay();
  if (weekday === SATURDAY || weekday === SUNDAY) return false;
  if (FIXED_HOLIDAYS.includes(date.slice(5))) return false;
  if (weekday === MONDAY && FIXED_HOLIDAYS.includes(addDays(date, -1).slice(5))) return false;
  return !FLOATING_HOLIDAYS.some(
    (holiday) =>
      holiday.month === day.getUTCMonth() + 1 &&
      holiday.weekday === weekday &&
      day.getUTCDate() >= holiday.from &&
      day.getUTCDate() < holiday.from + 7,
  );
}

export function afterBankingDays(date: string, count: number): string {
  let day = date;
  for (let left = count; left > 0; ) {
    day = addDays(day, 1);
    if (isBankingDay(day)) left--;
  }
  return day;
}

/** Midnight in New York in winter, and an hour past it in summer. */
export const endOfBankDay = (date: string): Date => new Date(`${addDays(date, 1)}T05:00:00Z`);
