// Requests are synchronous, because loading is.
import { bytesOf } from "../../sge/core/bytes.js";

/** A server's answer. The bytes mean something only with a status of 200. */
export interface Answer {
  readonly status: number;
  readonly bytes: Uint8Array;
}

/** Asks for an address and waits. A request that gets no answer throws. */
export function request(url: string | URL): Answer {
  const xhr = new XMLHttpRequest();
  const onPage = typeof document !== "undefined";
  xhr.open("GET", url, false);
  // A page may only wait for text, which in this character set has one character for each byte.
  if (onPage) xhr.overrideMimeType("text/plain; charset=x-user-defined");
  else xhr.responseType = "arraybuffer";
  try {
    xhr.send();
  } catch (cause) {
    throw new Error("the server cannot be reached, or does not let this page read it.", { cause });
  }
  return {
    status: xhr.status,
    bytes: onPage ? bytesOf(xhr.responseText) : new Uint8Array(xhr.response as ArrayBuffer),
  };
}

/** The contents at an address. */
export function download(url: string | URL): Uint8Array {
  const { status, bytes } = request(url);
  if (status !== 200) throw new Error(`the server answered ${status}.`);
  return bytes;
}

/** A path as part of an address, in which its characters are only text. */
export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}
