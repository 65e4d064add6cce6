export type AnyFunction = (...args: unknown[]) => unknown;
export type AnyConstructor = new (...args: unknown[]) => object;
export type PlainObject = Record<string, unknown>;
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/**
 * The instance type of a global class, or `Otherwise` if the user's `lib` and `types` do not
 * declare it.
 */
type Host<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer T }> ? T : Otherwise;

export type HostUrl = Host<"URL", { href: string; protocol: string }>;
export type HostBlob = Host<"Blob", { readonly size: number; readonly type: string }>;

/** Node.js declares `Buffer` without a `prototype`, so the type is taken from `Buffer.isBuffer`. */
export type HostBuffer = typeof globalThis extends {
  Buffer: { isBuffer(value: unknown): value is infer T };
}
  ? T
  : Uint8Array;

export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  // oxlint-disable-next-line typescript/no-redundant-type-constituents -- it depends on the user's lib
  | Host<"Float16Array", never>
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;
