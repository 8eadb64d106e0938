import type { Result } from "@interval-dea/analysis";
import type { Interval } from "@interval-dea/interval";
import type { PricedScores } from "@interval-dea/models";
import { derivedField, derivedNote, highestAndLowest } from "../content/derived.js";
import { meanOf, namesOf } from "../content/findings.js";
import type { Fact } from "../content/scope.js";
import { ends, field } from "../content/table.js";
import { isCrisp } from "../content/units.js";
import { formatNumber, formatValue } from "../content/wording.js";
import { boundedView, efficiencyRange } from "./bounded.js";
import type { SchemaKit } from "./view.js";

type Priced = Extract<Result, { readonly units: readonly PricedScores[] }>;

type Figures = Pick<PricedScores, "efficiency" | "technical" | "allocative" | "money" | "atStake">;

interface Words {
  /** Such as Cost. */
  readonly money: string;
  /** What can be done with the money at stake, such as saved. */
  readonly gained: string;
  /** What makes a unit efficient. */
  readonly efficient: string;
  /** What its efficiency is the ratio of. */
  readonly ratio: string;
  readonly side: "inputs" | "outputs";
}

const sumOf = (amounts: readonly Interval[]) => ({
  lower: amounts.reduce((sum, { lower }) => sum + lower, 0),
  upper: amounts.reduce((sum, { upper }) => sum + upper, 0),
});

/** Cents of a large sum are noise. */
function inMoney({ lower, upper }: Interval): string {
  const rounded = (amount: number) => (amount >= 1000 ? Math.round(amount) : amount);
  return formatValue({ lower: rounded(lower), upper: rounded(upper) }, "amount");
}

function moneyFindings(result: Priced, { money, gained, side }: Words): string[] {
  const { units, tolerance } = result;
  const total = sumOf(units.map(({ atStake }) => atStake));
  if (total.upper === 0) return [];
  const isPlain = isCrisp(result);
  const share = isPlain
    ? `, or ${formatNumber(total.upper / sumOf(units.map((unit) => unit.money)).upper, "share")} of today's ${money.toLowerCase()}`
    : "";
  const { highest } = highestAndLowest(
    units,
    ({ atStake }) => (atStake.lower + atStake.upper) / total.upper,
    1e-9,
  );
  const most = `${isPlain ? "The" : "By the middle of the bounds, the"} most is at stake for ${namesOf(highest)}: ${inMoney(highest[0]!.atStake)}${highest.length > 1 ? " for the first of them" : ""}.`;
  const said = [`In all, ${inMoney(total)} could be ${gained}${share}.`, most];
  if (units.some(({ allocative }) => !allocative)) return said;
  // Logarithms add up, so the shares of the loss are theirs.
  const lossOf = (figureOf: (unit: Figures) => number) =>
    units.reduce((sum, unit) => sum - Math.log(figureOf(unit)), 0);
  const mix = {
    least: lossOf(({ allocative }) => allocative!.upper),
    most: lossOf(({ allocative }) => allocative!.lower),
  };
  const waste = {
    least: lossOf(({ technical }) => technical.upper),
    most: lossOf(({ technical }) => technical.lower),
  };
  const wasteWords = "waste";
  const mixWords = `a mix of ${side} that does not suit the prices`;
  if (mix.least > waste.most + tolerance)
    return [...said, `On average, more efficiency is lost to ${mixWords} than to ${wasteWords}.`];
  return waste.least > mix.most + tolerance
    ? [...said, `On average, more efficiency is lost to ${wasteWords} than to ${mixWords}.`]
    : said;
}

/** What the views of the models with prices share. */
export function pricedView<Kind extends Priced>(words: Words) {
  const toGain = `Could be ${words.gained}`;
  const shared = boundedView<Kind, Figures>({
    name: "score",
    best: 1,
    fields: [
      field<Figures>("efficiency", `${words.money} efficiency`, "score", (unit) => unit.efficiency, ends),
      field<Figures>("technical", "Technical", "score", (unit) => unit.technical, ends),
      derivedField<Figures>("allocative", "Allocative", (unit) => unit.allocative),
      field<Figures>("money", words.money, "amount", (unit) => unit.money, { ...ends, isDetail: true }),
      field<Figures>("at_stake", toGain, "amount", (unit) => unit.atStake, ends),
    ],
    rankedBy: "efficiency",
    words: { efficient: `${words.efficient} That means best in these data, not beyond improving.` },
    range: { ...efficiencyRange, label: `${words.money} efficiency (more is better)` },
    notes: {
      always: `${words.money} efficiency is ${words.ratio}: 1 is the best. It is the product of technical efficiency, which is the radial score and shows waste, and allocative efficiency, which shows how well the mix of ${words.side} suits the prices.`,
      onRanges: `Brackets hold the least and greatest score over all values and prices in the ranges, and units rank by their midpoint. ${derivedNote}`,
      compared: `${words.money} efficiency is at most 1, and more is better.`,
    },
    schema: ({ interval, derivedFigure }: SchemaKit) => ({
      efficiency: interval,
      technical: interval,
      allocative: derivedFigure.nullable(),
      money: interval,
      atStake: interval,
    }),
  });
  return {
    ...shared,
    keyFigures: (result: Kind): Fact[] => [
      ...shared.keyFigures(result),
      ["Mean technical efficiency", meanOf(result.units.map(({ technical }) => technical))],
      [toGain, inMoney(sumOf(result.units.map(({ atStake }) => atStake)))],
    ],
    findings: (result: Kind) => [...moneyFindings(result, words), ...shared.findings(result)],
    listsFindings: true,
    listsByVariable: (unit: PricedScores) => [...shared.listsByVariable(unit), unit.prices],
    schema(kit: SchemaKit) {
      const { z, number, interval } = kit;
      const { result, unit } = shared.schemaWith(kit, kit.cornerCase.extend({ prices: z.array(number) }));
      return { result, unit: { ...unit, prices: z.array(interval) } };
    },
  };
}
