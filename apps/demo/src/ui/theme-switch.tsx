import { useLayoutEffect, useState } from "preact/hooks";

const key = "interval-dea.theme";

/** Storage throws where a browser blocks it; the choice then lasts until a reload. */
function withStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function ThemeSwitch() {
  const [chosen, setChosen] = useState(() => withStorage((storage) => storage.getItem(key)));
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = chosen ?? "";
  }, [chosen]);
  const isDark = chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  const other = isDark ? "light" : "dark";
  function toggle() {
    setChosen(other);
    withStorage((storage) => storage.setItem(key, other));
  }
  return (
    <button
      type="button"
      class="theme"
      onClick={toggle}
      aria-label={`Switch to the ${other} theme`}
      title={`Switch to the ${other} theme`}
    >
      <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
        <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="2" />
        <path d="M10 2a8 8 0 0 1 0 16Z" fill="currentColor" />
      </svg>
    </button>
  );
}
