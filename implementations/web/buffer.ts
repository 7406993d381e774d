/** All that jpeg-js needs of Node's Buffer; the build puts it in that name's place. */
export const Buffer = { from: (bytes: ArrayLike<number>): Uint8Array => Uint8Array.from(bytes) };
