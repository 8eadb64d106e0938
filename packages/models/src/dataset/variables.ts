import { InputError, listSome, quote } from "../messages/problems.js";
import type { Dataset, Variable } from "./dataset.js";

/** The variable that an option names. Letter case counts only where two names differ by nothing else. */
export function findVariable(
  { variables }: Pick<Dataset, "variables">,
  given: string,
  flag: string,
): Variable {
  const alike = variables.filter(({ name }) => name.toLowerCase() === given.toLowerCase());
  const found = alike.length === 1 ? alike[0] : alike.find(({ name }) => name === given);
  if (found) return found;
  throw new InputError(
    "bad-option",
    `${flag} names ${quote(given)}, which is not a variable in use. Choose from ${listSome(variables.map(({ name }) => quote(name)))}.`,
  );
}
