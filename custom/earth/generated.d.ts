// build/borders/ makes this module from geo-tz.
declare module "#generated/borderIndex" {
  const index: {
    /** Part of each tile's name, so that no cache can pair the index with the tiles of another release. */
    edition: string;
    /** What the tree covers, in degrees. */
    world: { west: number; south: number; east: number; north: number };
    /** How many steps a cell is wide and high. */
    grid: [number, number];
    /** Where two zones overlap, an entry has both names, with a space between them. */
    zones: string[];
    /** Packed numbers: a quadtree, each node before its south-west, south-east, north-west and north-east quarter. */
    nodes: string;
    /** Packed numbers. The tiles hold the border cells in the order of the tree. */
    cellsPerTile: string;
  };
  export default index;
}

declare module "#generated/placeZonesFile" {
  /** The script beside the border tiles that has the data for `placeFinder`. build/placeZones/ makes it from GeoNames. */
  const file: string;
  export default file;
}
