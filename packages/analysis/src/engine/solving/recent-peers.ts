import type { Share } from "@interval-dea/models/internal";

/** Like units have like peers, so those used last are a good start for the next program. */
export function rememberPeers(recent: Set<number>, peers: readonly Share[], capacity: number): void {
  for (const { unit } of peers) {
    recent.delete(unit);
    recent.add(unit);
  }
  for (const oldest of recent) {
    if (recent.size <= capacity) return;
    recent.delete(oldest);
  }
}
