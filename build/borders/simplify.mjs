function squaredDistanceToSegment(point, from, to) {
  const [x, y, dx, dy] = [point[0] - from[0], point[1] - from[1], to[0] - from[0], to[1] - from[1]];
  const along = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x - along * dx) ** 2 + (y - along * dy) ** 2;
}

/** Douglas and Peucker's method: keeps both ends, and enough points that none is further than `tolerance` from the result. */
export function simplify(points, tolerance) {
  const kept = [points[0]];
  const ends = [points.length - 1];
  let start = 0;
  while (ends.length) {
    const end = ends.at(-1);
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
      start = ends.pop();
      kept.push(points[start]);
    }
  }
  return kept;
}
