// The sources of rows by sector and by region. `region` is a division, or the nation.
import { ratioOf, totalOf } from "../../schemas/arrow/outcome.js";
import { NATION } from "../../schemas/dimensions/regions.js";
import { type Path, projected, times } from "../../schemas/dimensions/years.js";
import { ACTIVITY, ETHANOL, FLOORSPACE, INDUSTRIES, JOBS } from "../layout/sectors.js";
import type { Ours, OurTable } from "./ours.js";
import { byDifference, byRatio, following, type Source } from "./source.js";

function ratioOfSum(ours: Ours, table: OurTable, labels: readonly string[], members: readonly string[]): Path {
  return ratioOf(totalOf(members.map((member) => ours.get(table, ...labels, member))));
}

export function outputSource(region: string, sectors: readonly string[]): Source {
  return byRatio(`output of ${sectors.join(" + ")}`, (ours) =>
    ratioOfSum(ours, "regional_industry", [region, "output"], sectors),
  );
}

export function shipmentsSource(region: string, number: number): Source {
  const { sectors, industries, follows = false } = INDUSTRIES[number];
  const isNation = region === NATION;
  const parent = outputSource(region, sectors);
  if (number === ETHANOL.number)
    return following(
      byRatio("Ethanol_IP of ALTDATA.CSV", ({ ethanol }) => ethanol),
      !isNation,
    );
  if (!industries) return parent;
  // Divisions are modelled by sector. An industry gains on its sector in each as it does in the nation.
  const source = byRatio(`output of ${industries.join(" + ")}`, (ours) => {
    if (!ours.has("industry_detail", industries[0])) return parent.path(ours);
    const [own, sector] = [
      ratioOfSum(ours, "industry_detail", [], industries),
      outputSource(NATION, sectors).path(ours),
    ];
    return times(
      parent.path(ours),
      projected(1, (t) => (sector[t] > 0 ? own[t] / sector[t] : 1)),
    );
  });
  return following(source, follows || !isNation);
}

export function jobsSource(region: string, number: number): Source {
  const { sectors, follows = false } = JOBS[number];
  const source = byRatio(`jobs in ${sectors.join(" + ")}`, (ours) =>
    ratioOfSum(ours, "regional_industry", [region, "jobs"], sectors),
  );
  return following(source, follows);
}

export function activitySource(region: string, name: string): Source {
  return byRatio(ACTIVITY[name], (ours) => ratioOf(ours.get("regional", region, ACTIVITY[name])));
}

/** NEMS reads the stock's log growth. */
export function floorspaceSource(region: string, name: string): Source {
  const { types, follows = false } = FLOORSPACE[name];
  const source = byDifference(`growth of floorspace: ${types.join(" + ")}`, (ours) => {
    const stock = ratioOfSum(ours, "buildings", [region, "floorspace"], types);
    return projected(0, (t) => Math.log(stock[t] / stock[t - 1]));
  });
  return following(source, follows);
}
