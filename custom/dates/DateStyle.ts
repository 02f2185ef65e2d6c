/** What the clocks of a zone read at an instant. */
export interface Stamp {
  /** As if in UTC. */
  wallMs: number;
  aheadMs: number;
  zoneName: string;
}

/** How the app writes a date. */
export interface DateStyle {
  hasDate: boolean;
  hasTime: boolean;
  hasSeconds: boolean;
  /** Writes all that the style shows, or one part of it. */
  write(stamp: Stamp, part?: "date" | "time"): string;
}
