export * from "../../sge/python/modules/heapq.js";
