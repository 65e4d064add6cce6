/* Inputs that several tables need. */

export const query = (text) => new URLSearchParams(text);

/** A `FormData` of these `[name, value]` entries. */
export function formData(...entries) {
  const data = new FormData();
  for (const entry of entries) data.append(...entry);
  return data;
}

/** A `FormData` with no `Symbol.toStringTag`, as some packages implement it. */
export class UntaggedFormData {
  #entries;

  constructor(text) {
    this.#entries = query(text);
  }
  append(name, value) {
    this.#entries.append(name, value);
  }
  get(name) {
    return this.#entries.get(name);
  }
  getAll(name) {
    return this.#entries.getAll(name);
  }
  has(name) {
    return this.#entries.has(name);
  }
  get size() {
    return this.#entries.size;
  }
  [Symbol.iterator]() {
    return this.#entries.entries();
  }
}

/** The same for `Headers`, which have no `getAll` and keep the letter case of their names. */
export class UntaggedHeaders extends UntaggedFormData {
  getAll = undefined;
}
