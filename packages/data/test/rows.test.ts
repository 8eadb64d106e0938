import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readDataset } from "../src/index.js";
import { read, roles, warningsOf, workbook } from "./support/reading.js";

const expected = [
  ["A", [1, 1], [3, 3]],
  ["B", [4, 4], [5, 5]],
];

describe("exclude", () => {
  test("leaves rows out, bad cells and all, by name or by number", async () =>
    expect(
      await read("Unit,x,y\nA,1,3\nAll; or none,?,1\nB,4,5\n,5,8", { exclude: ["all; or none", "row 5"] }),
    ).toEqual(expected));
  test("leaves the others their numbers", async () =>
    expect((await read("x,y\n1,3\n2,2\n4,5", { exclude: ["2"] })).map(([name]) => name)).toEqual(["1", "3"]));
  test("refuses an unknown name", () =>
    expect(read("Unit,x,y\nAspen,1,3\nB,4,5", { exclude: ["Aspin"] })).rejects.toThrow(
      'Did you mean "Aspen"?',
    ));
});

describe("rows that are not units", () => {
  const north = "A,11.2,30.5\nB,42.7,51.3\nC,23.4,18.9\n";
  const south = "D,35.1,27.7\nE,16.6,44.2\n";
  test.each([
    [
      "subtotals below",
      `${north}North,77.3,100.7\n${south}South,51.7,71.9\nLand,129,172.6`,
      '"North", "South", "Land"',
    ],
    [
      "a subtotal under a grand total",
      `World,9000,9000\nThese,129,172.6\n${north}${south}`,
      '"World", "These"',
    ],
    ["a subtotal among its parts", `${north}These,129,172.6\n${south}World,9000,9000`, '"These", "World"'],
  ])("%s get a warning", async (_, body, names) =>
    expect((await warningsOf(`Unit,x,y\n${body}`))["summary-row"]).toMatch(
      new RegExp(`^${names} ${names.includes(",") ? "look like totals" : "looks like a total"}.*--exclude`),
    ),
  );

  test("so does a row after an empty one, but not a section or double spacing", async () => {
    expect((await warningsOf(`Unit,x,y\n${north}${south}\nWeights,2,4`))["row-apart"]).toMatch(
      /"Weights".*--exclude/,
    );
    expect(await warningsOf(`Unit,x,y\n${north}\n${south}`)).toEqual({});
    expect(await warningsOf(`Unit,x,y\n${(north + south).replaceAll("\n", "\n\n")}`)).toEqual({});
  });

  test("small whole numbers that add up by chance get none", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 })), {
          minLength: 30,
          maxLength: 60,
        }),
        async (rows) => {
          const { "summary-row": warning = "" } = await warningsOf([
            ["Unit", "x", "y"],
            ["Z", 20, 1],
            ...rows.map((row, j) => [`U${j}`, ...row]),
            ["Y", 1, 20],
            ["X", 20, 20],
          ]);
          expect(warning).toBe("");
        },
      ),
      { numRuns: 50 },
    ));
});

test("names can come from several columns, unless one column has that name", async () => {
  const namesIn = async (text) => (await read(text, { id: "p,q" })).map(([name]) => name);
  expect(await namesIn("p,q,x,y\nA,2020,1,3\nA,2021,4,5")).toEqual(["A 2020", "A 2021"]);
  expect(await namesIn('p,q,"p,q",x,y\nA,1,C,1,3\nA,2,D,4,5')).toEqual(["C", "D"]);
});

test("kept columns stay with their units when others are dropped", async () => {
  const { labels } = await readDataset("Unit,Area,x,y\nA,N,1,3\nC,W,,1\nB,007,4,5", {
    ...roles,
    keep: ["area"],
    missing: "drop",
  });
  expect(labels).toEqual([{ column: "Area", values: ["N", "007"] }]);
});

test("a gap can mean none, also as one end of a range", async () => {
  const text = "Unit,x_lo,x_hi,y\nA,-,2,3\nB,4,4,";
  expect(await read(text, { missing: "zero" })).toEqual([
    ["A", [0, 2], [3, 3]],
    ["B", [4, 4], [0, 0]],
  ]);
  expect((await warningsOf(text, { missing: "zero" }))["missing-filled"]).toContain(
    '"y" is missing for "B", and was taken to be 0',
  );
});

test.each([
  ["Unit,x,y\nA,1,3\nSouth,,\nB,4,5", "every value of its row"],
  ["Unit,x_lo,x_hi,y\nA,1,,3\nB,4,4,5", "missing upper end"],
])("the gaps of %j cannot mean none", (text, message) =>
  expect(read(text, { missing: "zero" })).rejects.toThrow(message),
);

describe("fuzzy numbers", () => {
  const cut = async (cell, alpha) =>
    (
      await read(
        [
          ["Unit", "x", "y"],
          ["A", cell, 1],
          ["B", 2, 1],
        ],
        { alpha },
      )
    )[0][1];
  test.each([
    ["(2; 6; 14)", 0.25, [3, 12]],
    ["(2, 6, 14)", 0, [2, 14]],
    ["(0,1; 0,3; 0,7)", 1, [0.3, 0.3]],
    ["(2; 4; 6; 14)", 0.5, [3, 10]],
    ["(100,200,300)", 0.5, [150, 250]],
  ])("%s at %d is %j", async (cell, alpha, ends) => expect(await cut(cell, alpha)).toEqual(ends));
  test.each([
    ["(2; 6; 14)", undefined, "Give --alpha"],
    ["(6; 2; 14)", 0.5, "do not rise"],
    ["(2; 6; 14)", 1.5, "--alpha is 1.5"],
    ["(2; 6)", 0.5, "no variable holds one"],
  ])("%s at %s is refused", (cell, alpha, message) => expect(cut(cell, alpha)).rejects.toThrow(message));
});

describe("join", () => {
  const inputs = "Unit,x\nA,1\nB,4";
  const second = (source) => ({ join: { source, fileName: "more.csv" } });
  test("matches by name, in any order and format", async () => {
    expect(await read(inputs, second("y;Name\n5;b\n3;A"))).toEqual(expected);
    expect(
      await read(inputs, {
        join: await workbook({
          Data: [
            ["DMU", "y"],
            ["B", 5],
            ["A", 3],
          ],
        }),
      }),
    ).toEqual(expected);
  });
  test("matches by order if neither file has names, and positions count on", async () =>
    expect(
      await read("1 7\n4 8", { ...second("3\n5"), header: "none", inputs: ["col1"], outputs: ["col3"] }),
    ).toEqual([
      ["1", ...expected[0].slice(1)],
      ["2", ...expected[1].slice(1)],
    ]));
  test("matches a panel by the column that where names", async () =>
    expect(
      await read("Unit,Year,x\nA,1,9\nA,2,1\nB,2,4", {
        ...second("Unit,Year,y\nB,2,5\nA,2,3\nA,1,9"),
        where: { Year: 2 },
      }),
    ).toEqual(expected));
  test("applies where to the second file, and takes its nameless total out", async () =>
    expect(
      await read(inputs, {
        ...second("Unit,Year,y\nA,1,9\nA,2,3\nB,2,5\n,2,8"),
        where: { Year: 2 },
        exclude: ["row 5"],
      }),
    ).toEqual(expected));
  test("does not match by numbers that only count the rows, or that are amounts", async () => {
    await expect(read("No,Shop,x\n1,A,1\n2,B,4", second("No,Shop,y\n1,B,5\n2,A,3"))).rejects.toThrow(
      /"Shop" is "A".*--id/,
    );
    expect(
      (await read("Beds,x\n2,1\n1,4", second("Rank,y\n1,3\n2,5"))).map(([, ...values]) => values),
    ).toEqual(expected.map(([, ...values]) => values));
  });
  test("does not match rows of different periods", () =>
    expect(read("Unit,Year,x\nA,1,1\nB,1,4", second("Unit,Year,y\nA,2,3\nB,2,5"))).rejects.toThrow(
      'lacks: "A 2"',
    ));
  test("gives each file its own decimal mark", async () =>
    expect(await read("Unit,x\nA,1.5\nB,4", second("Unit;y\nA;1,234\nB;2,5"))).toEqual([
      ["A", [1.5, 1.5], [1.234, 1.234]],
      ["B", [4, 4], [2.5, 2.5]],
    ]));
  test("lets a row that only one file has be left out", async () =>
    expect(
      await read(`${inputs}\nC,1`, { ...second("Unit,y\nA,3\nB,5\nTotal,8"), exclude: ["C", "Total"] }),
    ).toEqual(expected));
  test.each([
    ["Unit,y\nA,3", '"more.csv" has no row for "B"'],
    ["Unit,y\nA,3\nB,5\nC,1", 'lacks: "C" (row 4)'],
    ["Unit,y\nA,3\nB,5\nA,1", '"A" in both row 2 and row 4'],
    ["z,y\n0.5,3\n0.5,5", "Only the first file has names"],
    ["Unit,y\nB,5\nA,few", 'row 3 of "more.csv", unit "A"'],
    ["", "more.csv: The file is empty"],
  ])("refuses %j", (source, message) => expect(read(inputs, second(source))).rejects.toThrow(message));
});
