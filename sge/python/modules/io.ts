// Python's `io`: streams in memory.
export { BytesIO, open, StringIO } from "../streams.js";
