import { useEffect } from "preact/hooks";
import { Problem } from "../ui/markup.js";
import { SourceStep } from "./source-step.js";
import { useStoredWork } from "./storage.js";
import { noWork } from "./work.js";
import { Workbench } from "./workbench.js";

export function Analyse() {
  const { work, update, isKept } = useStoredWork();
  useEffect(() => {
    document.title = "Analyse · interval-dea";
  }, []);
  const data = work?.data;
  function clear(): void {
    if (!data?.edited || confirm("Your changes to the cells will be lost. Clear all the same?"))
      update(() => noWork);
  }
  return (
    <div class="analyse">
      <div class="title">
        <h1>{data ? data.fileName : "Analyse your own data"}</h1>
        {data && (
          <button type="button" onClick={clear}>
            Clear and start again
          </button>
        )}
      </div>
      {data &&
        (isKept ? (
          <p class="hint">Your work is kept in this browser until you clear it.</p>
        ) : (
          <Problem message="This browser does not let the page keep your work, so a reload will lose it." />
        ))}
      {work &&
        (data ? (
          <Workbench work={work} data={data} update={update} />
        ) : (
          <SourceStep
            onSource={(fileName, original) =>
              update(() => ({ ...noWork, data: { fileName, original, reading: {} } }))
            }
          />
        ))}
    </div>
  );
}
