import type { HtmlParts, RankingQuery } from "@interval-dea/report/html";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Pager } from "../ui/controls.js";
import { Markup } from "../ui/markup.js";

const pageSize = 50;

/** The ranking, which can be searched, and sorted by a click on a header. */
export function Ranking({ parts }: { parts: HtmlParts }) {
  const [query, setQuery] = useState<RankingQuery>({});
  const [page, setPage] = useState(0);
  const holder = useRef<HTMLDivElement>(null);
  const scrolled = useRef(0);
  const { html, count } = useMemo(
    () => parts.queriedRanking({ ...query, from: page * pageSize, to: (page + 1) * pageSize }),
    [parts, query, page],
  );
  function change(changed: RankingQuery): void {
    setQuery({ ...query, ...changed });
    setPage(0);
  }
  function sort({ target }: MouseEvent): void {
    const column = (target as HTMLElement).dataset.column;
    if (column === undefined) return;
    scrolled.current = holder.current!.querySelector(".dea-scroll")!.scrollLeft;
    change({ sortBy: Number(column), isDescending: Number(column) === query.sortBy && !query.isDescending });
  }
  useLayoutEffect(() => {
    holder.current!.onclick = sort;
  });
  // The table is made anew, which would lose the keyboard's place and the scrolling.
  useLayoutEffect(() => {
    holder.current!.querySelector(".dea-scroll")!.scrollLeft = scrolled.current;
    holder.current!.querySelector<HTMLElement>("[aria-sort] button")?.focus({ preventScroll: true });
  }, [query.sortBy, query.isDescending]);
  return (
    <>
      <div class="fields">
        <label class="field">
          Search the ranking
          <input type="search" onInput={(event) => change({ search: event.currentTarget.value })} />
        </label>
        <span class="hint" role="status">
          {query.search ? `${count} found.` : "Click a header to sort by it."}
        </span>
      </div>
      <div ref={holder}>
        <Markup class="ranking" html={html} />
      </div>
      <Pager what="units" page={page} size={pageSize} count={count} onChange={setPage} />
    </>
  );
}
