export type Point = [x: number, y: number];

export function squaredDistanceToSegment(point: Point, from: Point, to: Point): number {
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x - along * dx) ** 2 + (y - along * dy) ** 2;
}

/** Douglas and Peucker's method: keeps both ends, and enough points that none is further than `tolerance` from the result. */
export function simplify(points: Point[], tolerance: number): Point[] {
  const kept = [points[0]];
  const ends = [points.length - 1];
  let start = 0;
  while (ends.length) {
    const end = ends[ends.length - 1];
    let furthest;
    let most = tolerance ** 2;
    for (let index = start + 1; index < end; index++) {
      const squared = squaredDistanceToSegment(points[index], points[start], points[end]);
      if (squared > most) {
        most = squared;
        furthest = index;
      }
    }
    if (furthest) {
      ends.push(furthest);
    } else {
      start = ends.pop()!;
      kept.push(points[start]);
    }
  }
  return kept;
}
