/**
 * What programs can rely on. Each part has lists of names, by entry point or by command line.
 * @typedef {Record<"exports" | "flags" | "json" | "csv", Record<string, string[]>>} Surface
 */

/**
 * Each flag of a command's help, and each flag with each of its choices.
 * @param {string} help
 */
export function flagsIn(help) {
  const entries = help.split(/\n(?= {2}-)/).slice(1);
  return entries.flatMap((entry) => {
    const flags = /^ *(-[\w-]+(?:, -[\w-]+)?)/.exec(entry)?.[1]?.split(", ") ?? [];
    const choices = /\(choices:([^)]*)\)/.exec(entry)?.[1]?.match(/(?<=")\S+?(?=",|"$)/g) ?? [];
    return [...flags, ...choices.map((choice) => `${flags.at(-1)} ${choice}`)];
  });
}

/**
 * The path of every field, such as `units[].peers[].weight`.
 * @param {unknown} json @returns {string[]}
 */
export function fieldsIn(json, path = "") {
  if (typeof json !== "object" || json === null) return [];
  if (Array.isArray(json)) return [...new Set(json.flatMap((item) => fieldsIn(item, `${path}[]`)))];
  return Object.entries(json).flatMap(([key, value]) => {
    const own = path === "" ? key : `${path}.${key}`;
    return [own, ...fieldsIn(value, own)];
  });
}

/**
 * What a release had and this build lacks. CSV columns must also keep their places.
 * @param {Surface} released @param {Surface} now
 */
export function losses(released, now) {
  return Object.entries(released).flatMap(([part, lists]) =>
    Object.entries(lists).flatMap(([owner, names]) => {
      const kept = now[/** @type {keyof Surface} */ (part)][owner] ?? [];
      const lost = names.filter((name, place) =>
        part === "csv" ? kept[place] !== name : !kept.includes(name),
      );
      return lost.map((name) => `${part} of ${owner}: ${name} is ${kept.includes(name) ? "moved" : "lost"}`);
    }),
  );
}
