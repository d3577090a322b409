import { asOwnWork } from "../../core/guard";
import { LEVELS, parseLevel } from "../../core/levels";
import { findNearest, normalizeName } from "../../core/names";
import { useFullPipeline } from "../../pipeline/full";
import { replan } from "../../pipeline/replan";
import { tree } from "../../pipeline/tree";
import { getShared } from "../../platform/shared";
import { isNoop, type Route } from "./route";

/** For each rank, the names that have muted or unmuted it. */
const namesByRank = /* @__PURE__ */ getShared("mutes", () => LEVELS.map(() => new Map<string, boolean>()));

/** What the listed levels become, and what the others do, if anything. `true` is muted. */
export interface Muting {
  listed: boolean;
  others?: boolean;
}

function muteRoute(route: Route, ranks: number[], { listed, others }: Muting): void {
  if (isNoop(route)) return;
  const { name, mutes } = route;
  namesByRank.forEach((names, rank) => {
    const isMuted = ranks.includes(rank) ? listed : others;
    if (isMuted === undefined) return;
    if (mutes) mutes[rank] = isMuted;
    else names.set(normalizeName(name), isMuted);
  });
  if (mutes) {
    // A sub's mutes concern no compiled site.
    tree.epoch++;
  } else {
    tree.isMuted = ({ rank, logger }) => findNearest(namesByRank[rank]!, logger);
    replan(normalizeName(name));
  }
}

export function setMutes(routes: Route[], levels: string[], muting: Muting): void {
  asOwnWork(() => {
    const ranks = levels.flat().map(parseLevel);
    useFullPipeline();
    routes.forEach((route) => muteRoute(route, ranks, muting));
  });
}
