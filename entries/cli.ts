#!/usr/bin/env node
import "./node.js";
import { main } from "../cli/main.js";

await main();
