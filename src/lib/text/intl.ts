/* Some runtimes have no `Intl`. Only a locale and a named time zone need it. */

export function hasIntl(): boolean {
  return typeof Intl !== "undefined";
}

/** Throws a usage error if there is no `Intl`. `purpose` says what it is needed for. */
export function requireIntl(purpose: string): void {
  if (!hasIntl()) throw new TypeError(`${purpose} needs Intl, which is missing in this runtime`);
}
