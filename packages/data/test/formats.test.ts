import { randomBytes } from "node:crypto";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { maxFileBytes } from "../src/index.js";
import { read, warningsOf, workbook } from "./support/reading.js";

const expected = [
  ["Côte d’Or €", [1, 2], [3, 3]],
  ["B", [4, 4], [5, 5]],
];
const name = expected[0][0];
const text = `Unit,x,y\n${name},1–2,3\nB,4,5\n`;
const windows1252 = Buffer.from(
  text.replace("’", "\x92").replace("€", "\x80").replace("–", "\x96"),
  "latin1",
);

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
  ["windows-1252", windows1252],
  ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
  ["decomposed accents", text.normalize("NFD")],
  ["CR line ends", text.replaceAll("\n", "\r")],
  ["mixed line ends", text.replace("\n", "\r\n")],
  ["a sep= line", `sep=:\n${text.replaceAll(",", ":")}`],
  ["semicolons", text.replaceAll(",", ";")],
  ["pasted cells", text.replaceAll(",", "\t")],
  [
    "rows of cells",
    [
      ["Unit", "x", "y"],
      [name, [1, 2], 3],
      ["B", "4", 5],
    ],
  ],
])("%s", async (_, source) => expect(await read(source)).toEqual(expected));

test("a guessed encoding is told of, and another can be named", async () => {
  expect(Object.keys(await warningsOf(windows1252))).toEqual(["encoding-guessed"]);
  expect(
    (
      await read(Buffer.from("Unit,x,y\n\xa3\xf3d\x9f,1,2\nB,3,4", "latin1"), { encoding: "windows-1250" })
    )[0][0],
  ).toBe("Łódź");
});

test.each([
  ["an unknown encoding", Buffer.from(text), { encoding: "klingon" }, "--encoding"],
  [
    "a stray byte in UTF-8",
    Buffer.concat([Buffer.from(`${text}C`), Buffer.of(0xff), Buffer.from(",1,1")]),
    {},
    "line 4 holds a byte",
  ],
  ["a legacy workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), {}, /\.xls\).*save it as \.xlsx/],
  [
    "an OpenDocument file",
    zipSync({
      mimetype: Buffer.from("application/vnd.oasis.opendocument.spreadsheet"),
      "content.xml": Buffer.from("<a/>"),
    }),
    {},
    /\.ods.*save it as \.xlsx/,
  ],
  ["a cut-off workbook", Buffer.from("PK\x03\x04abc"), {}, "damaged or incomplete"],
  ["a web page", "<html><table></table></html>", {}, "HTML or XML"],
  ["an empty file", "", {}, "empty"],
  ["a header alone", "Unit,x,y\n", {}, "no rows"],
  ["a sheet of a text file", text, { sheet: "1" }, "--sheet does not apply"],
  ["broken JSON", '[\n{"x": oops}]', {}, 'line 2, at "oops"'],
  ["Python's NaN", '[{"x": NaN, "y": 1}, {"x": 1, "y": 1}]', {}, /record 1.*missing value/],
  [
    "a repeated JSON name",
    '{"A": {"x": 1, "y": 1}, "B": {"x": 1, "y": 1},\n"A": {"x": 2, "y": 1}}',
    {},
    '"A" is repeated at line 2',
  ],
  ["a JSON row that is too long", '[["name", "x", "y"], ["A", 1, 2, 3], ["B", 1, 2]]', {}, "record 1"],
  ["JSON without a table", '{"a": 1}', {}, "holds no table"],
  [
    "a list of three for an interval",
    '[{"x": [1,5,2], "y": 1}, {"x": 1, "y": 1}]',
    {},
    /record 1.*a list of 3/,
  ],
])("%s is refused", (_, source, options, message) => expect(read(source, options)).rejects.toThrow(message));

describe("JSON", () => {
  const records = [
    { x: [1, 2], y: 3, name },
    { x: { lower: 4, upper: 4 }, y: "5", name: "B" },
  ];
  test.each([
    ["records", JSON.stringify(records)],
    ["wrapped records", JSON.stringify({ title: "t", units: records })],
    ["lines", records.map((record) => JSON.stringify(record)).join("\n")],
    ["comments and a trailing comma", `// typed\n${JSON.stringify(records).slice(0, -1)},]`],
    [
      "rows",
      JSON.stringify([
        ["Unit", "x", "y"],
        [name, "1-2", 3],
        ["B", 4, 5],
      ]),
    ],
    ["columns", JSON.stringify({ Ward: [name, "B"], x: [{ min: 1, max: 2 }, 4], y: [3, 5] })],
    [
      "pandas columns",
      JSON.stringify({
        Ward: { 0: name, 1: "B" },
        x_lo: { 0: 1, 1: 4 },
        x_hi: { 0: 2, 1: 4 },
        y: { 0: 3, 1: 5 },
      }),
    ],
    ["pandas columns by name", JSON.stringify({ x: { [name]: [1, 2], B: 4 }, y: { [name]: 3, B: 5 } })],
    [
      "pandas split",
      JSON.stringify({
        columns: ["x", "y"],
        index: [name, "B"],
        data: [
          [[1, 2], 3],
          [4, 5],
        ],
      }),
    ],
    ["units by name", JSON.stringify({ [name]: { x: [1, 2], y: 3 }, B: { x: 4, y: 5 } })],
  ])("%s", async (_, source) => expect(await read(source)).toEqual(expected));
});

describe("XLSX", () => {
  const rows = [
    ["Unit", "x", "y"],
    [name, "1-2", 3],
    ["B", "4", 5],
  ];
  const withCell = (cell) => workbook({ Data: rows }, (_, xml) => xml.replace(/<c r="C2".*?<\/c>/, cell));

  test("numbers stored as text, and a formula's result", async () =>
    expect(await read(await withCell('<c r="C2"><f>1+2</f><v>3</v></c>'))).toEqual(expected));

  test("a merged name above Lower and Upper", async () => {
    const merged = [
      [{ value: "Unit", rowSpan: 2 }, { value: "x", columnSpan: 2 }, null, "y"],
      [null, "Lower", "Upper", null],
      [name, 1, 2, 3],
      ["B", 4, 4, 5],
    ];
    expect(await read(await workbook({ Data: merged }))).toEqual(expected);
  });

  test.each([
    ['<c r="C2"><f>1+2</f></c>', "has no saved result"],
    ['<c r="C2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '"#DIV/0!" is not a number'],
    ['<c r="C2" t="e"><v>#N/A</v></c>', "--missing"],
  ])("the cell %s is refused", async (cell, message) =>
    expect(read(await withCell(cell))).rejects.toThrow(message),
  );

  test("a range that became a date is named as such", async () => {
    await expect(read(await workbook({ Data: [...rows, ["C", new Date("2024-03-05"), 1]] }))).rejects.toThrow(
      /row 4.*"2024-03-05" is a date.*3-5/,
    );
  });

  test("the sheet with the columns is found, others can be chosen, and a doubt is told of", async () => {
    const bytes = await workbook({
      About: [["Made by", "us"]],
      Y2019: rows,
      Y2020: [rows[0], ["P", 1, 1], ["Q", 1, 1]],
    });
    expect([await read(bytes), await warningsOf(bytes)]).toEqual([
      expected,
      { "sheet-chosen": expect.stringContaining('"Y2020"') },
    ]);
    for (const sheet of ["y2020", "3"]) expect((await read(bytes, { sheet }))[0][0]).toBe("P");
    await expect(read(bytes, { sheet: "2021" })).rejects.toThrow('"About", "Y2019", "Y2020"');
  });

  test("a hidden sheet is passed over", async () => {
    const hide = (_, xml) => xml.replace('name="Old"', 'name="Old" state="hidden"');
    expect(await read(await workbook({ Old: [rows[0], ["P", 1, 1], ["Q", 1, 1]], New: rows }, hide))).toEqual(
      expected,
    );
  });

  test("a far-off cell is refused before the rectangle up to it is filled", async () => {
    const far = (_, xml) =>
      xml.replace("</sheetData>", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>');
    await expect(read(await workbook({ Data: rows }, far))).rejects.toThrow("50,000,000 cells");
  });

  test("its unpacked size is refused by what the archive declares", async () => {
    // Random bytes do not shrink, so the declared size stays possible for the packed one.
    const bytes = Buffer.from(zipSync({ "xl/workbook.xml": randomBytes(300_000) }));
    bytes.writeUInt32LE(maxFileBytes + 1, bytes.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
    await expect(read(bytes)).rejects.toThrow("Unpacked, the workbook is larger than the limit of 256 MB");
  });
});

test("the limits on bytes, units, columns and variables", async () => {
  await expect(read(new Uint8Array(maxFileBytes + 1))).rejects.toThrow("limit of 256 MB");
  await expect(read(`x,y\n${"1,2\n".repeat(1_002_000)}`)).rejects.toThrow("limit of 1,000,000 units");
  await expect(read(`x,y${",z".repeat(16_383)}\n1,2`)).rejects.toThrow("limit of 16,384 columns");
  const names = Array.from({ length: 200 }, (_, k) => `v${k}`);
  await expect(read(`${names},y\n${names.map(() => 1)},1`, { inputs: names })).rejects.toThrow(
    "limit of 200",
  );
});
