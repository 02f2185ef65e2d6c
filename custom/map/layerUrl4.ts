/** The URL of a 4.x layer or sublayer. A feature layer keeps its number apart from its `url`. */
export const urlOf4 = ({
  url,
  layerId,
}: {
  url?: string | null;
  layerId?: number | null;
}): string | null | undefined => (url && layerId != null ? `${url}/${layerId}` : url);
