// build/towns/ makes this module from GeoNames and the Unicode CLDR.
declare module "#generated/townIndex" {
  /** Each table has the `nameKey` of a name, and the codes of the countries that it can mean, with spaces between. */
  const index: {
    /** Part of each file's name, so that no cache can pair the index with the files of another release. */
    edition: string;
    /** By their English names and their ISO codes. */
    countries: Record<string, string>;
    /** By their names, and by the codes that addresses have. */
    regions: Record<string, string>;
  };
  export default index;
}
