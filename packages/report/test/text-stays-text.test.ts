import { parseHTML } from "linkedom";
import { marked } from "marked";
import Papa from "papaparse";
import readWorkbook from "read-excel-file/universal";
import { describe, expect, test } from "vitest";
import { printable } from "../src/content/wording.js";
import { renderReport } from "../src/index.js";
import { allResults, hostile, hostileNames } from "./support/results.js";

const shown = hostileNames.map((name) => printable(name));
const textsOf = (document, selector) =>
  [...document.querySelectorAll(selector)].map((node) => node.textContent);
const controlCodes = /[^\P{Cc}\n]/u;

test("control codes are spelt out", () =>
  expect(shown.slice(7, 9)).toEqual(["two lines", String.raw`\u001b[31mred\u009b`]));

describe.each(Object.values(await allResults(hostile)))("$model", (result) => {
  test("terminal", async () => {
    const text = await renderReport(result, "table");
    expect(text).not.toMatch(controlCodes);
    for (const name of shown) expect(text).toContain(name);
  });

  test("JSON", async () => {
    const text = await renderReport(result, "json");
    expect(text).not.toMatch(controlCodes);
    expect(JSON.parse(text)).toEqual(result);
  });

  test("HTML", async () => {
    const { document } = parseHTML(await renderReport(result, "html"));
    expect(textsOf(document, "script, b")).toEqual([]);
    expect(textsOf(document, "#ranking tbody th")).toEqual(expect.arrayContaining(shown));
  });

  test("Markdown", async () => {
    const { document } = parseHTML(
      `<html><body>${marked(await renderReport(result, "markdown"))}</body></html>`,
    );
    expect(textsOf(document, "script, b, a, em, strong, code")).toEqual([]);
    expect(textsOf(document, "td")).toEqual(expect.arrayContaining(shown));
  });

  test("CSV", async () => {
    const { data, errors } = Papa.parse(await renderReport(result, "csv"), {
      header: true,
      skipEmptyLines: true,
    });
    expect(errors).toEqual([]);
    expect(data.map(({ unit }) => unit)).toEqual(
      hostileNames.map((name) => (/^[=-]/.test(name) ? `'${name}` : printable(name, true))),
    );
  });

  test("XLSX", async () => {
    const [{ data }] = await readWorkbook(new Blob([await renderReport(result, "xlsx")]));
    expect(data.flat()).toEqual(expect.arrayContaining(hostileNames.map((name) => printable(name, true))));
  });

  test("LaTeX", async () => {
    const text = await renderReport(result, "latex");
    expect(text).not.toMatch(controlCodes);
    expect(text).toContain(String.raw`A\&B\_50\%`);
    expect(text).toContain(String.raw`{[}x{]}(y) {*}z{*} \textbackslash{}end\{x\} \$`);
    expect(text).toContain(String.raw`\fallback{東}{6771}`);
  });
});
