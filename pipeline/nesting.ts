import { canonicalJson } from "../cache/canonical.js";
import type { Digest } from "../cache/host.js";
import type { Step } from "./stage.js";

/** The fingerprint of a step that runs others inside itself: its `own` parts, its settings, and their code. */
export function nestedCode(
  own: Readonly<Record<string, string>>,
  settings: object,
  inner: readonly Step[],
  digest: Digest,
): Step["code"] {
  const parts = {
    ...own,
    "its settings": digest(canonicalJson(settings)),
    ...Object.fromEntries(inner.map(({ stage, code }) => [`stage ${stage.name}`, code.hash])),
  };
  return { hash: digest(canonicalJson(parts)), parts };
}
