export { AnyObject as BaseObject } from "./api/any-object.js";
