import amdRequire from "require";

/** Where a border tile is. The path starts from `chunks/`, where this code ends up. */
export const tileUrl = async (file: string): Promise<string> => amdRequire.toUrl(`../borders/${file}`);
