import type { Role } from "@interval-dea/models";
import { Segmented } from "../ui/controls.js";

interface Props {
  names: readonly string[];
  roles: ReadonlyMap<string, Role>;
  onChange(roles: ReadonlyMap<string, Role>): void;
}

export function RoleControls({ names, roles, onChange }: Props) {
  function choose(chosen: string, role: Role | "unused"): void {
    const roleOf = (name: string) => (name === chosen ? role : (roles.get(name) ?? "unused"));
    onChange(
      new Map(
        names.flatMap((name) => (roleOf(name) === "unused" ? [] : [[name, roleOf(name) as Role] as const])),
      ),
    );
  }
  return (
    <>
      <h3>Roles</h3>
      <p class="hint">
        Inputs are what a unit uses, and outputs what it produces. An undesirable output, such as pollution,
        is better when it is less.
      </p>
      <div class="roles">
        {names.map((name) => (
          <Segmented
            key={name}
            label={name}
            value={roles.get(name) ?? "unused"}
            options={[
              ["input", "Input"],
              ["output", "Output"],
              ["undesirable", "Undesirable"],
              ["unused", "Unused"],
            ]}
            onChange={(role) => choose(name, role)}
          />
        ))}
      </div>
    </>
  );
}
