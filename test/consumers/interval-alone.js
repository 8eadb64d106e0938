import assert from "node:assert/strict";
import { ghDifference, interval } from "@interval-dea/interval";

assert.deepEqual(ghDifference(interval(5, 7), interval(2, 6)), { lower: 1, upper: 3 });
