/** For a value that the code around it guarantees, such as a row that a foreign key names. Unlike a cast, it is checked. */
export function required<T>(value: T | null | undefined): T {
  if (value === undefined || value === null) throw new Error('A value that must exist is missing');
  return value;
}
