import type { DecimalMark } from "../options.js";

export interface Quantity {
  readonly value: number;
  /** The currency sign or `%` that stood by the number, or "". */
  readonly symbol: string;
}

const currency = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|BRL|MXN|kr\.?|zł|Kč|Rs\.?`;
const quantity = new RegExp(
  String.raw`^([+-]?) ?(${currency})? ?([+-]?)([\d.,][\d.,' ]*?)(?:e([+-]?\d+))? ?(%|${currency})?$`,
  "iu",
);

const wordFirst = new RegExp(`^(?!${currency})[a-z]`, "iu");

/** Such text is no figure in any notation. */
export function startsWithWord(text: string): boolean {
  return wordFirst.test(text);
}

const signs: Readonly<Record<string, string>> = { EUR: "€", USD: "$", US$: "$", GBP: "£", INR: "₹" };

/** Groups of three, or the Indian 12,34,567, with one separator throughout. */
const wholePart = (separators: string) =>
  String.raw`\d*|[1-9]\d{0,2}(?<gap>[${separators}])(?:\d{3}\k<gap>)*\d{3}|[1-9]\d?(?:[${separators}]\d\d)+[${separators}]\d{3}`;
const digits = {
  ".": new RegExp(String.raw`^(?<whole>${wholePart(", '")})(?:\.(?<fraction>\d*))?$`),
  ",": new RegExp(String.raw`^(?<whole>${wholePart(". '")})(?:,(?<fraction>\d+))?$`),
};

/** One number, with spaces, minus signs and apostrophes already made plain. Null if the text is not one. */
export function readQuantity(text: string, mark: DecimalMark): Quantity | null {
  const [, signBefore, before, signAfter, body = "", exponent = "0", after] =
    quantity.exec(text.trim()) ?? [];
  const { whole = "", fraction = "" } = digits[mark].exec(body)?.groups ?? {};
  if (whole + fraction === "" || (signBefore && signAfter) || (before && after)) return null;
  // A spreadsheet stores 25% as 0.25, so its text must mean the same.
  const power = Number(exponent) - (after === "%" ? 2 : 0);
  const value = Number(`${signBefore}${signAfter}${whole.replace(/\D/g, "")}.${fraction}0e${power}`);
  const symbol = before ?? after ?? "";
  const isLost = !Number.isFinite(value) || (value === 0 && /[1-9]/.test(body));
  return isLost ? null : { value: value + 0, symbol: signs[symbol.toUpperCase()] ?? symbol };
}
