// Finds the lines between the values of some rows, and around them all.
import { OUTSIDE, type Row } from "../data/rows";
import type { Point } from "./simplify";

/** A line between the same two values, from one meeting of three to the next, or a ring. x is in columns, y in rows. */
export interface Arc {
  /** The lesser value is on the left, with y pointing down. */
  left: number;
  right: number;
  points: Point[];
}

/** A level or upright stretch of an arc. */
interface Edge {
  left: number;
  right: number;
  /** Whether it leads east or south, which is the order in which its ends are found. */
  forward: boolean;
  fromX: number;
  fromY: number;
  toX: number;
  toY: number;
  next: Edge | undefined;
  follows: boolean;
  taken: boolean;
}

const count = (edge?: Edge): number => (edge ? 1 : 0);

/** Takes the rows from the top down. */
function edgeFinder(columns: number): { add(row: Row): void; end(): Edge[] } {
  const edges: Edge[] = [];
  const beyond = [{ end: Infinity, value: OUTSIDE }];
  let above: Row = beyond;
  let hanging: Edge[] = [];
  let y = 0;

  /** The values are those on the left and right, looking east or south. */
  function open(x: number, one: number, other: number): Edge | undefined {
    if (one === other) return undefined;
    const forward = one < other;
    const left = forward ? one : other;
    const right = forward ? other : one;
    const edge = {
      left,
      right,
      forward,
      fromX: x,
      fromY: y,
      toX: x,
      toY: y,
      next: undefined,
      follows: false,
      taken: false,
    };
    edges.push(edge);
    return edge;
  }
  function close(edge: Edge | undefined, x: number): void {
    if (edge?.forward) {
      edge.toX = x;
      edge.toY = y;
    } else if (edge) {
      edge.fromX = x;
      edge.fromY = y;
    }
  }
  function join(one: Edge, other: Edge, oneArrives: boolean): void {
    if (oneArrives) one.next = other;
    else other.next = one;
    (oneArrives ? other : one).follows = true;
  }
  function passTo(below: Row): void {
    const stillHanging: Edge[] = [];
    let [upper, lower, nextHanging] = [0, 0, 0];
    let [northWest, southWest] = [OUTSIDE, OUTSIDE];
    let west: Edge | undefined;
    for (let x = 0; x <= columns; x = Math.min(above[upper].end, below[lower].end)) {
      if (above[upper].end === x) upper++;
      if (below[lower].end === x) lower++;
      const northEast = above[upper].value;
      const southEast = below[lower].value;
      const north = northWest === northEast ? undefined : hanging[nextHanging++];
      if (north && !west && northEast === southEast) {
        stillHanging.push(north);
      } else {
        const east = open(x, northEast, southEast);
        const south = open(x, southEast, southWest);
        close(north, x);
        close(west, x);
        if (count(north) + count(west) + count(east) + count(south) === 2) {
          const one = (north ?? west ?? east)!;
          join(one, (south ?? east ?? west)!, one.forward === (one !== east));
        }
        if (south) stillHanging.push(south);
        west = east;
      }
      northWest = northEast;
      southWest = southEast;
    }
    [above, hanging] = [below, stillHanging];
    y++;
  }
  return {
    add: (row) => passTo(row.concat(beyond)),
    end() {
      passTo(beyond);
      return edges;
    },
  };
}

const isLong = ({ fromX, fromY, toX, toY }: Edge): boolean => Math.abs(toX - fromX + toY - fromY) > 1;

/** A slanting line is a staircase, whose edges it halves. Only two long edges make a real corner. */
function arcFrom(first: Edge): Arc {
  const points: Point[] = [[first.fromX, first.fromY]];
  for (let edge: Edge | undefined = first; edge && !edge.taken; edge = edge.next) {
    edge.taken = true;
    const { left, fromX, fromY, toX, toY, next } = edge;
    if (left !== OUTSIDE) points.push([(fromX + toX) / 2, (fromY + toY) / 2]);
    if (!next || next.taken || left === OUTSIDE || (isLong(edge) && isLong(next))) points.push([toX, toY]);
  }
  return { left: first.left, right: first.right, points };
}

/** `add` takes rows of `columns` samples from the top down, and `end` gives the lines between them. */
export function tracer(columns: number): { add(row: Row): void; end(): Arc[] } {
  const finder = edgeFinder(columns);
  function end(): Arc[] {
    const edges = finder.end();
    const arcs = edges.filter(({ follows }) => !follows).map(arcFrom);
    for (const edge of edges) if (!edge.taken) arcs.push(arcFrom(edge));
    return arcs;
  }
  return { add: finder.add, end };
}

/** Whether an arc is a ring that stays within `reach` of its start. */
export function isSpeck({ points }: Arc, reach: number): boolean {
  const [[startX, startY], [endX, endY]] = [points[0], points[points.length - 1]];
  return startX === endX && startY === endY && points.every(([x, y]) => Math.hypot(x - startX, y - startY) <= reach);
}
