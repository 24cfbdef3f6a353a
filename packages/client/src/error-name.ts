/** Bundlers and minifiers rename classes, and both a stack trace and Node's console would print the new name. */
export function keepName(errorClass: { prototype: Error }, name: string): void {
  Object.defineProperty(errorClass, 'name', { value: name });
  errorClass.prototype.name = name;
}
