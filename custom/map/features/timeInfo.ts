// What a layer's description says about time.

/** How a map service draws one of its layers in time. */
export interface ExportOptions {
  useTime?: boolean | null;
  timeDataCumulative?: boolean | null;
  timeOffset?: number | null;
  timeOffsetUnits?: string | null;
}

export interface TimeInfoJson {
  startTimeField?: string | null;
  endTimeField?: string | null;
  exportOptions?: ExportOptions | null;
}

/** The fields by which a server compares features with a time. A layer without any takes no notice of the map's time. */
export const timeFieldsOf = (timeInfo?: TimeInfoJson | null): string[] => [
  ...new Set([timeInfo?.startTimeField, timeInfo?.endTimeField].filter((name): name is string => !!name)),
];
