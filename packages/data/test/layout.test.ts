import { describe, expect, test } from "vitest";
import { inspect, readDataset } from "../src/index.js";
import { read, roles, rowsOf, warningsOf } from "./support/reading.js";

const expected = [
  ["A", [1, 2], [3, 3]],
  ["B", [4, 4], [5, 5]],
];
const body = "A,1-2,3\nB,4,5\n";

test.each([
  ["titles above", `Survey 2024\n"Source: x, y",,\n\nUnit,x,y\n${body}`],
  ["facts above", `Year,2024,Month,3\nInputs,x\nOutputs,y\nUnit,x,y\n${body}`],
  ["a row of measurement units", `Unit,x,y\n,(1000 t),%\n${body}`],
  ["measurement units with a figure", `Unit,x,y\n,1000,euros\n${body}`],
  ["measurement units below", `Unit,x,y\n${body}Unit of measurement,10^3,tonnes\n`],
  ["notes below", `Unit,x,y\n${body}Source: Eurostat, 2019\n\nPrinted,2024\n`],
  ["a comment and a section heading", `Unit,x,y\nA,1-2,3\n# checked\n\nSouth\nB,4,5\n`],
  ["empty rows and columns", "\n,,,,\n,Unit,,x,y,\n,A,,1-2,3,\n,,,,\n,B,,4,5,\n"],
  ["stray spaces and letter case", ' UNIT , X\u00a0, y \n A , "1-2" , 3\nB,4,5'],
  ["a repeated header", "Unit,x,y\nA,1-2,3\nUnit,x,y\nB,4,5"],
  ["unused text columns", 'Unit,Note,x,y\nA,"fine, thanks",1-2,3\nB,,4,5'],
  ["row numbers from pandas", ",Ward,x,y\n0,A,1-2,3\n1,B,4,5"],
  ["a name column that is not the first", "x,y,Name\n1-2,3,A\n4,5,B"],
  ["an unquoted interval", "Unit,x,y\nA,[1, 2],3\nB,4,5"],
  ["a group row above the header", `Unit,Inputs,Outputs\n,x,y\n${body}`],
  ["sub-headers", "Unit,x,,y\n,Lower,Upper,\nA,1,2,3\nB,4,4,5"],
  ["sub-headers with an estimate", "Unit,x,,,y\n,Estimate,Lower 95%,Upper 95%,\nA,1.5,1,2,3\nB,4,4,4,5"],
  ["sub-headers around a mean", "Unit,x,,,y\n,Min,Mean,Max,\nA,1,1.5,2,3\nB,4,4,4,5"],
  ["sub-headers below measurement units", "Unit,x,,y\n,tonnes,,euros\n,From,To,\nA,1,2,3\nB,4,4,5"],
  ["a name above each sub-header", "Unit,x,x,y\n,Low,High,\nA,1,2,3\nB,4,4,5"],
  ["column numbers", `Unit,x,y\n(1),(2),(3)\n${body}`],
  ["a row of years", `Unit,x,y\n,2019,2019\n${body}`],
  ["a list of years within a column", "Unit,x,y,Years\nA,1-2,3,2018;2019;2020\nB,4,5,2017;2018;2019"],
  ["a title with semicolons", `Report; 2019; 2020\nUnit,x,y\n${body}`],
  ["a Markdown table", "| Unit | x | y |\n|:--|--:|--:|\n| A | 1-2 | 3 |\n| B | 4 | 5 |"],
  ["columns parted by spaces", "Unit   x    y\nA    1-2    3\nB      4    5"],
])("%s", async (_, text) => expect(await read(text)).toEqual(expected));

test.each([
  "x_lo,x_hi",
  "x low,x high",
  "x (Min),x (Max)",
  "x.L,x.U",
  "lower x,upper x",
  "min_x,max_x",
  "xMin,xMax",
  "x-lower bound,x-upper bound",
  "(L) x,(U) x",
])("the pair %s", async (pair) => {
  expect(await read(`Unit,${pair},y\nA,1,2,3\nB,4,4,5`)).toEqual(expected);
});

test("a pair may stand in either order, but its values may not", async () => {
  expect(await read("Unit,x_hi,y,x_lo\nA,2,3,1\nB,4,5,4")).toEqual(expected);
  await expect(read("Unit,x_lo,x_hi,y\nA,2,1,3\nB,4,4,5")).rejects.toThrow(
    /"A", column "x": "2 to 1" is reversed.*--between/,
  );
});

test("between spans two sources in either order", async () => {
  const text = "Unit,p,q,y\nA,2,1,3\nB,4,4,5";
  expect(await read(text, { between: { x: ["p", "q"] } })).toEqual(expected);
  await expect(read(text, { between: { x: ["p", "q"] }, inputs: ["p"] })).rejects.toThrow("has no role");
});

test("a pair wins over a single column of its name, with a warning that tells how to choose", async () => {
  const text = "Unit,x,x_lo,x_hi,y\nA,1.5,1,2,3\nB,4,4,4,5";
  expect([await read(text), Object.keys(await warningsOf(text))]).toEqual([expected, ["pair-preferred"]]);
  expect((await read(text, { between: { x: ["x", "x"] } }))[0][1]).toEqual([1.5, 1.5]);
});

describe("names", () => {
  const namesIn = async (text, options) => (await read(text, options)).map(([name]) => name);
  test("may be numbers, and keep their zeros", async () =>
    expect(await namesIn("Code,x,y\n007,1,2\n12,3,4")).toEqual(["007", "12"]));
  test("are numbered if there are none", async () =>
    expect(await namesIn("z,x,y\n0.5,1,2\n0.7,3,4")).toEqual(["1", "2"]));
  test("come from id", async () =>
    expect(await namesIn("Area,Ward,x,y\nN,A,1,2\nN,B,3,4", { id: "ward" })).toEqual(["A", "B"]));
  test("may not repeat", () =>
    expect(read("Area,Ward,x,y\nN,A,1,2\nN,B,3,4")).rejects.toThrow(
      /row 3.*also the name in row 2.*--where.*--id \("Ward"/,
    ));
  test("may not be empty", () =>
    expect(read(`Unit,x,y\n${body},5,8`)).rejects.toThrow(/row 4.*needs a name/));
  test("may look like notes", async () =>
    expect(await namesIn("Unit,x,y\nSource Valley,1,2\n#2,3,4\nUnits,5,6")).toEqual([
      "Source Valley",
      "#2",
      "Units",
    ]));
});

describe("no unit is lost", () => {
  test.each([
    ["with no values", "Unit,x,y\nA,1,2\nC,,\nB,4,5"],
    ["with only words", "Unit,x,y\nA,1,2\nC,few,many\nB,4,5"],
    ["first, with only words", "Unit,x,y\nC,about 1,about 2\nA,1,2\nB,4,5"],
    ["last, with only gaps", "Unit,x,y\nA,1,2\nB,4,5\nC,NA,NA"],
    ["first, with one word throughout", "Unit,x,y\nC,closed,closed\nA,1,2\nB,4,5"],
    ["last, with no values", "Unit,x,y\nA,1,2\nB,4,5\nC,,"],
    ["last in a double-spaced table", "Unit,x,y\n\nA,1,2\n\nB,4,5\n\nC,3,"],
    ["last, cut short", "Unit,x,y\nA,1,2\nB,4,5\nC,3"],
  ])("%s", (_, text) => expect(read(text)).rejects.toThrow('unit "C"'));

  test("skipped rows are named", async () => {
    expect(await warningsOf(`Title\nUnit,x,y\n${body}Source: us`)).toEqual({
      "skipped-rows": 'Skipped as titles, notes or the like: row 1 ("Title"), row 5 ("Source: us").',
    });
  });

  test.each([
    "Unit,x,y\nA,1,234,3\nB,4,5",
    "Unit,x,y,Note\nA,1,234,3,\nB,4,5,",
    "Unit x z y w\nA 1   3 4\nB 4 5 6 7",
  ])("a row that has shifted is refused", (text) =>
    expect(read(text)).rejects.toThrow(/The header has \d cells, but not row 2/),
  );
  test("an open quotation mark is refused", () =>
    expect(read('Unit,x,y\nA,1,2\n"B,4,5\nC,1,1')).rejects.toThrow("Row 3 has a quotation mark"));
});

describe("where", () => {
  const panel = "Year,Area,Unit,x,y\n2019,N,A,1-2,3\n2019,N,B,4,5\n2019,S,C,?,1\n2020,N,A,9,9\n,N,B,9,9";
  test("keeps the rows that meet every condition, and reads no others", async () => {
    expect(await read(panel, { id: "Unit", where: { Year: 2019, area: "n" } })).toEqual(expected);
  });
  test("takes several values of one column", async () =>
    expect(await read(panel, { id: "Unit", where: { Unit: ["A", "B"], Year: "2019" } })).toEqual(expected));
  test("tells of rows where its column is empty", async () => {
    expect(
      (await warningsOf(panel, { id: "Unit", where: { Year: 2019, Area: "N" } }))["where-blank"],
    ).toContain("row 6");
  });
  test("lists the values if none matches", () =>
    expect(read(panel, { where: { Year: 2018 } })).rejects.toThrow(/"2019", "2020"/));
});

describe("roles", () => {
  test.each([
    "(I)x,(O)y,(OBad)z",
    "x {I},y {O},z {OBad}",
    "[input] x,(o) y,z (undesirable)",
    "（I）x,（O）y,（OBad）z",
  ])("from the tags %s", async (header) => {
    const { variables } = await readDataset(`DMU,${header}\nA,1,2,3\nB,4,5,6`);
    expect(variables).toEqual([
      { name: "x", role: "input" },
      { name: "y", role: "output" },
      { name: "z", role: "undesirable" },
    ]);
  });
  test("flags overrule tags", async () => expect(await read(`Unit,(O)x,(I)y\n${body}`)).toEqual(expected));
  test("an unknown tag is told of", async () => {
    expect((await readDataset("DMU,(I)x,(IC)z,(O)y\nA,1,2,3\nB,4,5,6")).warnings).toEqual([
      { code: "unknown-tag", message: expect.stringContaining("(IC)z") },
    ]);
  });
  test("without any, the error holds a command to edit", () =>
    expect(
      readDataset("Title\nUnit,Area,Bed count,y\nA,N,1,2\nB,N,3,4", { fileName: "my data.csv" }),
    ).rejects.toThrow("interval-dea evaluate 'my data.csv' --inputs 'Bed count' --outputs y"));
  test("a misspelt column gets the nearest name", () =>
    expect(read(`Unit,Staff,y\n${body}`, { inputs: ["Staf"] })).rejects.toThrow('Did you mean "Staff"?'));
  test("a column cannot have two", () =>
    expect(read(`Unit,x,y\n${body}`, { undesirable: ["Y"] })).rejects.toThrow('"y" is used twice'));
  test("a repeated header cannot have one", () =>
    expect(read("Unit,x,x,y\nA,1,2,3\nB,4,5,6")).rejects.toThrow("columns 2, 3"));
  test("a name with a comma may come in pieces", async () =>
    expect(await read(`Unit,"Cost, total",y\n${body}`, { inputs: ["Cost", "total"] })).toEqual(expected));
});

test.each(["Total,1,1", "Maximum,7,8", "# E,2,2", "EU-27,17,22", "Middle,4.25,5.5"])(
  "the row %s looks like a total or an average, and stays",
  async (row) => {
    const dataset = await readDataset(`Unit,x,y\nA,1,3\nB,4,5\nC,5,6\nD,7,8\n${row}`, roles);
    expect([rowsOf(dataset).length, dataset.warnings]).toEqual([
      5,
      [{ code: "summary-row", message: expect.stringContaining(row.split(",")[0]) }],
    ]);
  },
);

test.each([
  ["nameless-column", "Unit,x,,y\nA,1,2,3\nB,4,5,6", roles],
  ["row-too-long", "Unit,x,y,z\nA,1,2,3\nB,2,5,6,\nC,3,4,5.5", roles],
  ["decimal-guessed", "Unit;x;y;z\nA;1,234;2;0.5\nB;1;1;1", roles],
  ["pair-assumed", "Unit,(I)Low skilled,(I)High skilled,(O)y\nA,1,2,3\nB,4,5,6", {}],
])("a reading that is in doubt gets the warning %s", async (code, text, options) => {
  expect((await readDataset(text, options)).warnings.map((warning) => warning.code)).toEqual([code]);
});

test("a tag may stand before a measure, and minutes and hours are no pair", async () => {
  const { variables } = await readDataset("Unit,Time (I) (min),Time (I) (h),y (O)\nA,1,2,3\nB,4,5,6");
  expect(variables.map(({ name }) => name)).toEqual(["Time (min)", "Time (h)", "y"]);
});

test("with a period first, names come from the next column, and not from a count of units", async () => {
  expect(
    await read("Year,Ward,x,y,Units\n1,A,1-2,3,7\n1,B,4,5,8\n2,A,1,1,9", { where: { Year: 1 } }),
  ).toEqual(expected);
});

test("a unit whose name starts like a note is not skipped", () =>
  expect(read("Unit,x,y\nA,1,2\nFuente Alamo,,150\nB,4,5")).rejects.toThrow('unit "Fuente Alamo"'));

test("the ends of a pair must be in one unit", async () => {
  for (const ends of ["20%,30", "€20,$30"])
    await expect(read(`Unit,x_lo,x_hi,y\nA,${ends},1\nB,${ends},2`)).rejects.toThrow("different units");
});

test("missing values that were mended are told of", async () => {
  const text = `Unit,x,y\n${body}C,,1`;
  expect(await warningsOf(text, { missing: "drop" })).toEqual({
    "units-dropped": expect.stringContaining('"C"'),
  });
  expect(await warningsOf(text, { missing: "range" })).toEqual({
    "missing-filled": expect.stringMatching(/"C".*\[1, 4\]/),
  });
});

test("inspect needs no roles, and describes what it finds", async () => {
  const found = await inspect(
    "Wards\nUnit;Area;x;y\nA;N;[18,8; 2016];0\nB;N;[20; 22];-1\nC;S;21;?\nD;S;[19; 23];2\nE;S;24;3",
  );
  expect(found).toMatchObject({
    delimiter: ";",
    decimal: ",",
    headerRow: 2,
    nameColumnNumber: 1,
    unitRows: [3, 4, 5, 6, 7],
    unusedColumns: ["Area"],
    badCellCount: 1,
  });
  expect(found.variables).toMatchObject([
    {
      name: "x",
      role: null,
      range: { lower: 18.8, upper: 2016 },
      intervals: 3,
      greatestWidth: 1997.2,
      gaps: 0,
    },
    { name: "y", zeros: 1, negatives: 1, gaps: 1 },
  ]);
  expect(found.badCells).toMatchObject([{ row: 5, columnNumber: 4, unit: "C", text: "?" }]);
  expect(found.warnings).toContainEqual({
    code: "likely-typo",
    message: expect.stringContaining('"A" ([18.8, 2016])'),
  });
});
