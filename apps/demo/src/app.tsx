import { useEffect, useRef, useState } from "preact/hooks";
import { Analyse } from "./analyse/analyse.js";
import { Home } from "./home.js";
import { Learn } from "./learn/learn.js";
import { ThemeSwitch } from "./ui/theme-switch.js";

export function App() {
  const [hash, setHash] = useState(location.hash);
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    function follow() {
      setHash(location.hash);
      // As after a real page load, reading and tabbing start again from the top.
      main.current?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const [, section, step] = hash.split("/");

  return (
    <>
      <header class="site">
        <a class="brand" href="#/">
          <span aria-hidden="true">[</span>interval-dea<span aria-hidden="true">]</span>
        </a>
        <nav aria-label="Main">
          <a href="#/learn/1" aria-current={section === "learn" ? "page" : undefined}>
            Learn
          </a>
          <a href="#/analyse" aria-current={section === "analyse" ? "page" : undefined}>
            Analyse
          </a>
        </nav>
        <ThemeSwitch />
      </header>
      <main ref={main} tabIndex={-1}>
        {pageOf(section, step)}
      </main>
      <footer class="site">
        Everything is computed in this browser; your data never leave it. The model is that of Arana-Jiménez
        et al. (2024),{" "}
        <a href="https://doi.org/10.3390/axioms13030144" rel="noreferrer">
          doi:10.3390/axioms13030144
        </a>
        .
      </footer>
    </>
  );
}

function pageOf(section: string | undefined, step: string | undefined) {
  if (section === "analyse") return <Analyse />;
  return section === "learn" ? <Learn step={Number(step)} /> : <Home />;
}
