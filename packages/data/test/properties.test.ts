import { utils, write } from "@e965/xlsx";
import { InputError } from "@interval-dea/models";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { inspect } from "../src/index.js";
import { read, workbook } from "./support/reading.js";

// Eighths have three decimals and are exact in binary, so m ± d can be written without rounding.
const eighths = fc.integer({ min: -80_000, max: 80_000_000 }).map((n) => n / 8);
const ends = fc.tuple(eighths, eighths).map((pair) => pair.toSorted((a, b) => a - b));
const names = fc.string({ unit: fc.constantFrom(..."aZé東 ,;\t\"'(=-\n7"), maxLength: 6 });
const datasets = fc.array(fc.tuple(names, ends, ends), { minLength: 1, maxLength: 6 }).map((rows) => [
  // Halves show which mark is the decimal one.
  ["first", [0.5, 1.5], [2.5, 3.5]],
  ...rows.map(([name, x, y], j) => [`n${name}${j}`, x, y]),
]);

const notations = [
  (a, b) => `[${a}, ${b}]`,
  (a, b) => `[${a}; ${b}]`,
  (a, b) => `(${a}, ${b})`,
  (a, b) => `${a}..${b}`,
  (a, b) => `${a} – ${b}`,
  (a, b) => `${a}-${b}`,
  (a, b) => `${a} to ${b}`,
  (_a, _b, middle, reach) => `${middle} ± ${reach}`,
  (a, b) => [a, b],
];
const locales = [
  ["en", "en"],
  ["en", null],
  ["de", "de"],
  ["de", null],
  ["fr", "fr"],
  ["de-CH", "de-CH"],
  ["sv", "sv"],
];
const containers = [
  ...[",", ";", "\t"].flatMap((delimiter) => [
    (rows) => Buffer.from(Papa.unparse(rows, { delimiter })),
    (rows) =>
      Buffer.from(
        `\ufeff${Papa.unparse([["A title"], [], ...rows, [], ["Source: a, b"]], { delimiter, newline: "\n", quotes: true })}`,
        "utf16le",
      ),
  ]),
  (rows) => workbook({ Data: rows }),
  ([header, ...rows]) =>
    JSON.stringify(rows.map((row) => Object.fromEntries(header.map((key, c) => [key, row[c]])))),
];

test("any dataset, written in any supported form, reads back equal", () =>
  fc.assert(
    fc.asyncProperty(
      datasets,
      fc.constantFrom(...notations),
      fc.constantFrom(...locales),
      fc.constantFrom(...containers),
      async (rows, notation, [locale, grouping], container) => {
        const format = (value) =>
          value.toLocaleString(locale, { useGrouping: grouping !== null, maximumFractionDigits: 6 });
        const cells = rows.map(([name, ...values]) => [
          name,
          ...values.flatMap(([a, b]) => notation(...[a, b, (a + b) / 2, (b - a) / 2].map(format))),
        ]);
        const header =
          cells[0].length === 5 ? ["Unit", "x_lo", "x_hi", "y min", "y max"] : ["Unit", "x", "y"];
        expect(await read(await container([header, ...cells]))).toEqual(rows);
      },
    ),
    { numRuns: 400 },
  ));

const anyText = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"()[]\n.-'), maxLength: 8 });
const quoted = (rows, delimiter) => Papa.unparse(rows, { delimiter, quotes: true });
const inWorkbook = (bookType) => (rows) => [
  write(utils.book_new(utils.aoa_to_sheet(rows)), { bookType, type: "buffer" }),
];

/** Each gives a source and its options, from rows of a name, two unused cells, x and y. */
const forms = [
  ...[",", ";", "\t", " "].map((delimiter) => (rows) => [quoted(rows, delimiter), { delimiter }]),
  (rows) => [quoted(rows, ",")],
  (rows) => [quoted(rows.slice(1), ","), { header: "none", id: "col1", inputs: ["col4"], outputs: ["col5"] }],
  (rows) => [
    quoted(
      rows[0].map((_, c) => rows.map((row) => row[c])),
      ",",
    ),
    { transpose: true },
  ],
  (rows) => [quoted([rows[0].slice(1), ...rows.slice(1)], " "), { delimiter: " ", id: "col1" }],
  (rows) => [
    quoted(
      rows.map((row) => row.slice(0, 4)),
      ",",
    ),
    {
      join: quoted(
        [rows[0], ...rows.slice(1).reverse()].map((row) => [row[0], row[1], row[4]]),
        ";",
      ),
    },
  ],
  (rows) => [
    quoted(
      rows.map((row, r) => [...row, "", row[0], r === 0 ? "x" : 1]),
      ",",
    ),
    { inputs: ["col4"] },
  ],
  (rows) => [quoted([["", "Notes", "", "Figures", ""], ["", "All", "", "All", ""], ...rows], ",")],
  ([header, ...rows]) => [
    JSON.stringify(rows.map((row) => [Object.fromEntries(header.map((key, c) => [key, row[c]]))])),
  ],
  ...["xls", "xlsb", "ods"].map(inWorkbook),
];

test("any dataset reads back equal in every layout, whatever its unused columns hold", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(anyText, anyText, ends, ends), { minLength: 1, maxLength: 5 }),
      fc.constantFrom(...forms),
      fc.boolean(),
      async (given, form, isFuzzy) => {
        const units = [["", "", [0.5, 1.5], [2.5, 3.5]], ...given].map((row, j) => [
          `Unit ${"ABCDEF"[j]}`,
          ...row,
        ]);
        const cell = ([a, b]) => (isFuzzy ? `(${a}; ${a}; ${b}; ${b + 1})` : `[${a}, ${b}]`);
        const rows = units.map(([name, p, q, x, y]) => [name, p, q, cell(x), cell(y)]);
        const [source, options] = form([["Unit", "p", "q", "x", "y"], ...rows]);
        expect(await read(source, { ...options, alpha: isFuzzy ? 1 : undefined })).toEqual(
          units.map(([name, , , x, y]) => [name, x, y]),
        );
      },
    ),
    { numRuns: 600 },
  ));

const pieces = fc.constantFrom(...'0159.,;-+ ()[]%€e±"\n', "..", " to ", "999", "−");
const arbitraryText = fc.oneof(
  fc.string({ unit: pieces, maxLength: 14 }),
  fc.string({ unit: "binary" }),
  fc.string({ unit: pieces, maxLength: 4 }).map((text) => text.repeat(3000)),
);

test("any text in a cell gives a value or a located error", () =>
  fc.assert(
    fc.asyncProperty(arbitraryText, async (text) => {
      const outcome = await read([
        ["Unit", "x", "y"],
        ["A", 1, 2],
        ["B", text, 2],
        ["C", 1, 2],
      ]).catch((error) => error);
      if (outcome instanceof InputError) expect(outcome.message).toMatch(/row 3,.* column "x"/);
      else expect(outcome[1][1][0]).toBeLessThanOrEqual(outcome[1][1][1]);
    }),
    { numRuns: 1500 },
  ));

test("any file gives an inspection or an input error", () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.uint8Array(),
        fc.json(),
        fc.array(arbitraryText, { maxLength: 6 }).map((texts) => texts.join(",1,2\n")),
      ),
      async (source) => {
        const outcome = await inspect(source).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
        else expect(outcome.unitRows.length).toBeGreaterThan(0);
      },
    ),
    { numRuns: 500 },
  ));
