import { del, get, set } from "idb-keyval";
import { useEffect, useState } from "preact/hooks";
import { dropDraft } from "./draft.js";
import { noWork, type Work } from "./work.js";

/** A change to `Work`, other than a new optional field, needs a new key, and a migration from this one. */
const key = "interval-dea.work.1";

/** The user's work, kept in this browser. It is undefined until it has been looked for. */
export function useStoredWork() {
  const [work, setWork] = useState<Work>();
  const [isKept, setKept] = useState(true);
  useEffect(() => {
    const load = async () => get<Work>(key);
    load().then(
      (stored) => setWork(stored ?? noWork),
      () => setWork(noWork),
    );
  }, []);
  function update(change: (before: Work) => Work): void {
    setWork((before) => {
      const after = change(before!);
      const save = async () => (after.data || after.saved ? set(key, after) : del(key));
      save().then(
        () => {
          if (after.data !== before!.data) dropDraft();
          setKept(true);
        },
        () => setKept(false),
      );
      return after;
    });
  }
  return { work, update, isKept };
}
