import { conformanceTests } from "@interval-dea/ir/conformance";
import { expect, test } from "vitest";
import createYalpsSolver from "../src/index.js";

test.each(conformanceTests(createYalpsSolver()))("$name", ({ run }) =>
  expect(run()).resolves.toBeUndefined(),
);
