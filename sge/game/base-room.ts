export { AnyRoom as BaseRoom } from "./api/any-room.js";
