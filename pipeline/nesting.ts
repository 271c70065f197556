import { canonicalJson } from "../cache/canonical.js";
import type { Digest } from "../cache/host.js";
import type { Step } from "./stage.js";

/** What a step that runs others inside itself takes from them. Its code is its `own` parts, its settings, and theirs. */
export function nesting(
  inner: readonly Step[],
  own: Readonly<Record<string, string>>,
  settings: object,
  digest: Digest,
): Pick<Step, "inner" | "code" | "uncached"> {
  const parts = {
    ...own,
    "its settings": digest(canonicalJson(settings)),
    ...Object.fromEntries(inner.map(({ stage, code }) => [`stage ${stage.name}`, code.hash])),
  };
  const open = inner.find(({ uncached }) => uncached);
  return {
    inner,
    code: { hash: digest(canonicalJson(parts)), parts },
    uncached: open && `it runs stage ${open.stage.name}, which is never cached`,
  };
}
