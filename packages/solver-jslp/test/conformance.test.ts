import { conformanceTests } from "@interval-dea/ir/conformance";
import { expect, test } from "vitest";
import { createJslpSolver } from "../src/index.js";

test.each(conformanceTests(createJslpSolver()))("$name", ({ run }) => expect(run()).resolves.toBeUndefined());
