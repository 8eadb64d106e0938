/** What is being typed in a cell. The browser's store is too slow to be sure of it before a reload, so it has its own. */
export interface Draft {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

const key = "interval-dea.draft";

/** A browser may refuse all storage, of which the page already tells. */
function attempt<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export const keepDraft = (draft: Draft) => attempt(() => sessionStorage.setItem(key, JSON.stringify(draft)));

export const keptDraft = () => attempt((): Draft | null => JSON.parse(sessionStorage.getItem(key) ?? "null"));

export const dropDraft = () => attempt(() => sessionStorage.removeItem(key));
