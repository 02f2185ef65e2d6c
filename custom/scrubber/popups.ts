/* eslint-disable @typescript-eslint/no-explicit-any -- these classes override dijit's untyped internals */
// The drop-downs of the scrubber's boxes. Their words come from Intl: for any language but the app's,
// Dojo would fetch its CLDR data with a blocking request.
import _TimePicker from "dijit/_TimePicker";
import Calendar from "dijit/Calendar";
import declare from "dojo/_base/declare";
import calendarTemplate from "../../templates/TimeScrubberCalendar.html";
import { numberFormat } from "../time/format";
import { declineDojoClicks, keepNativeClicks } from "../widget/nativeClicks";
import { gregorian, writeTime } from "./boxText";

export const subclass = (base: unknown, prototype: object & ThisType<any>): any => (declare as any)([base], prototype);

/** What one of dijit's device-local dates reads, as a wall time. */
export function wallMsOf(date: Date): number {
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return wall.setUTCHours(date.getHours(), date.getMinutes());
}

export const MonthGrid = subclass(Calendar, {
  baseClass: "timeScrubberCalendar",
  templateString: calendarTemplate,
  cssStateNodes: {},

  postMixInProperties() {
    this.inherited(arguments);
    this.ownerDocument = this.constraints.page;
    // With the names taken care of, dijit uses this only for the first day of the week.
    const tag = (this.lang = this.constraints.intlLocale);
    const { language, region } = new Intl.Locale(tag).maximize();
    if (region) this.lang = `${language}-${region}`;
    const names = (length: number, options: Intl.DateTimeFormatOptions, wallMs: (index: number) => number): string[] =>
      Array.from({ length }, (_, index) => gregorian(tag, options).format(wallMs(index)));
    this.dateLocaleModule = {
      getNames: (item: string) =>
        item === "days"
          ? names(7, { weekday: "narrow" }, (day) => Date.UTC(2023, 0, 1 + day))
          : names(12, { month: "long" }, (month) => Date.UTC(2023, month)),
    };
  },

  postCreate() {
    this.inherited(arguments);
    keepNativeClicks(this.domNode);
    // The grid itself has to go on asking, as dijit makes a click of Enter only there.
    this.domNode.querySelectorAll("button, td").forEach(declineDojoClicks);
  },

  _createMonthWidget() {},

  _populateControls() {
    const format = gregorian(this.constraints.intlLocale, { year: "numeric", month: "long" });
    const monthAfter = (months: number): string => {
      const month = new Date(wallMsOf(this.currentFocus));
      return format.format(month.setUTCMonth(month.getUTCMonth() + months, 1));
    };
    this.monthNode.textContent = monthAfter(0);
    this.gridNode.setAttribute("aria-label", monthAfter(0));
    for (const [name, months] of Object.entries({
      previousYearLabelNode: -12,
      decrementMonth: -1,
      incrementMonth: 1,
      nextYearLabelNode: 12,
    })) {
      this[name].setAttribute("aria-label", (this[name].title = monthAfter(months)));
    }
  },

  _populateGrid() {
    this.inherited(arguments);
    const { intlLocale } = this.constraints;
    this.dateCells.forEach((cell: HTMLElement & { dijitDateValue: number }, index: number) => {
      const date = new Date(cell.dijitDateValue);
      this.dateLabels[index].textContent = numberFormat(intlLocale).format(date.getDate());
      cell.setAttribute("aria-label", gregorian(intlLocale, { dateStyle: "full" }).format(wallMsOf(date)));
    });
  },
});

export const TimeList = subclass(_TimePicker, {
  postMixInProperties() {
    this.inherited(arguments);
    this.ownerDocument = this.constraints.page;
  },
  baseClass: "timeScrubberList",

  buildRendering() {
    this.inherited(arguments);
    this.domNode.setAttribute("role", "listbox");
    this.domNode.lang = this.constraints.intlLocale;
  },

  postCreate() {
    this.inherited(arguments);
    keepNativeClicks(this.domNode);
  },

  _createOption() {
    const option = this.inherited(arguments);
    option.id = `${this.id}_${option.idx}`;
    option.setAttribute("role", "option");
    option.setAttribute("aria-selected", !!option.selected);
    option.firstChild.textContent = writeTime(this.constraints.intlLocale, wallMsOf(option.date));
    return option;
  },

  onSelect(option: HTMLElement) {
    this.inherited(arguments);
    this.ownerDocument.getElementById(this.constraints.inputId)?.setAttribute("aria-activedescendant", option.id);
  },
});
