// XML, parsed by @rgrove/parse-xml, which never follows an entity to another file.
import type * as ParseXml from "@rgrove/parse-xml";
import { host } from "../implementation.js";
import { messageOf } from "./errors.js";

/** The root element of a document. Each element's `start` is its place in the text. An error names the line. */
export function parseXml(text: string): ParseXml.XmlElement {
  const parser = host.packages.load("@rgrove/parse-xml") as typeof ParseXml;
  // The text is decoded already, and some exporters put a comment before the declaration, which XML forbids.
  const undeclared = text.replace(/<\?xml\s[^<>]*\?>/, (declaration) => declaration.replace(/./g, " "));
  try {
    return parser.parseXml(undeclared, { includeOffsets: true }).root!;
  } catch (cause) {
    // The parser recurses.
    if (!(cause instanceof parser.XmlError)) throw new Error("it is nested too deeply.", { cause });
    const problem = messageOf(cause).replace(/ \(line \d+, column \d+\)[^]*/, "");
    throw new Error(`line ${cause.line}: it is not XML (${problem[0].toLowerCase()}${problem.slice(1)}).`, { cause });
  }
}
