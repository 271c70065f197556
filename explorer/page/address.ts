import { scenarioFrom } from "../levers/text.js";
import type { Written } from "../messages.js";

/** What an address holds. It lies after the #, which a browser sends to no host. */
export interface Shared {
  readonly scenario: Written;
  readonly pinned?: Written;
  readonly year?: number;
}

export function addressOf({ scenario, pinned, year }: Shared): string {
  const parts = Object.entries({ scenario, pinned, year }).filter(([, value]) => value !== undefined);
  return `#${new URLSearchParams(parts.map(([key, value]) => [key, JSON.stringify(value)]))}`;
}

/** Undefined if the address holds no scenario. */
export function sharedIn(hash: string, years: readonly number[]): Shared | undefined {
  const parts = new URLSearchParams(hash.slice(1));
  const [scenario, pinned] = ["scenario", "pinned"]
    .map((key) => parts.get(key))
    .map((text) => (text === null ? undefined : scenarioFrom(text)));
  return scenario && { scenario, pinned, year: years.find((year) => String(year) === parts.get("year")) };
}
