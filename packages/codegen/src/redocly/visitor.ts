// As much of Redocly's plugin interface as we use; the CLI ships no types.

export interface Location {
  source: { absoluteRef: string };
  child(path: (string | number)[]): Location;
}

export interface VisitContext {
  location: Location;
  report(problem: { message: string; location?: Location }): void;
  resolve<T>(node: T, fromFile?: string): { node?: T; location?: Location };
}
