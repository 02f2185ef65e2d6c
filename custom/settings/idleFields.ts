// The clock's settings that do nothing because of another.
import type { FieldName } from "./configuration";
import type { Field } from "./formModel";

/** The field that has to be on or filled in. */
const NEEDS: Partial<Record<FieldName, FieldName>> = {
  dial: "showDial",
  numerals: "showDial",
  seconds: "showDial",
  showSeconds: "showDigital",
  timeFormat: "showDigital",
  zoneName: "showZone",
  dateStyle: "showDate",
  dateFormat: "showDate",
  countdownUnit: "until",
  warnMinutes: "until",
};

/** The field that wins if it is filled in. */
const YIELDS_TO: Partial<Record<FieldName, FieldName>> = { showSeconds: "timeFormat", dateStyle: "dateFormat" };

/** `lacksMap` tells that only the form can give the clock the position for its sun. */
export const idlenessOf =
  (name: FieldName, lacksMap?: () => boolean): Field["idleness"] =>
  (valueOf) => {
    const needsSun = name === "showSun" || (name === "colorScheme" && valueOf(name) === "sun");
    const needed = needsSun && lacksMap?.() ? "location" : NEEDS[name];
    const winner = YIELDS_TO[name];
    if (needed && !valueOf(needed)) return { key: "idleWithout", other: needed };
    return winner && valueOf(winner) ? { key: "idleBeside", other: winner } : undefined;
  };
