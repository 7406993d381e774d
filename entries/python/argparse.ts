export * from "../../sge/python/modules/argparse.js";
