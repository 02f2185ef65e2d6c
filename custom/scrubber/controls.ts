// dijit's form widgets, fitted for the scrubber. They tell of the user's changes at once and never of what they
// were given to show. dijit's own onChange comes late, and cannot tell the two apart.
import Button from "dijit/form/Button";
import DateTextBox from "dijit/form/DateTextBox";
import HorizontalSlider from "dijit/form/HorizontalSlider";
import TimeTextBox from "dijit/form/TimeTextBox";
import aspect from "dojo/aspect";
import boxTemplate from "../../templates/TimeScrubberBox.html";
import buttonTemplate from "../../templates/TimeScrubberButton.html";
import sliderTemplate from "../../templates/TimeScrubberSlider.html";
import { isRightToLeft } from "../base/locale";
import { writeDate, writeTime } from "./boxText";
import { MonthGrid, subclass, TimeList, wallMsOf } from "./popups";

interface Control {
  domNode: HTMLElement;
  focusNode: HTMLElement;
}

export interface Box extends Control {
  show(locale: string, wallMs: number): void;
  isBeingEdited(): boolean;
  /** The user has entered other text. */
  onEntry(text: string): void;
  onLeave(): void;
  /** The wall time that typed text stands for, at which the drop-down opens. */
  wallTimeOf(text: string): number | undefined;
}

export interface Slider extends Control {
  show(minutes: number, lengthMinutes: number, text: string): void;
  onSlide(minutes: number): void;
}

export interface NowButton extends Control {
  containerNode: HTMLElement;
  onClick(): void;
}

const STEP_MINUTES = 15;
const THEME = ["--clock-face", "--clock-ink", "--clock-soft", "--clock-accent", "--clock-font"];

/** Language and direction reach a control through the DOM. Given a `lang`, dijit would block to load its bundles. */
const control = (base: unknown): unknown =>
  subclass(base, {
    scrollOnFocus: false,

    postMixInProperties() {
      this.lang = this.dir = "";
      this.inherited(arguments);
    },

    isLeftToRight(): boolean {
      return !this.domNode || getComputedStyle(this.domNode).direction !== "rtl";
    },
  });

/** The text is what counts. The device-local `value` only serves the drop-down, as the device's zone may skip a wall time. */
const box = (base: unknown, write: typeof writeDate, toLocal: (wall: Date) => Date): unknown =>
  subclass(control(base), {
    baseClass: "timeScrubberBox",
    templateString: boxTemplate,
    cssStateNodes: {},
    _locale: "en",
    _shownText: "",

    onEntry() {},
    onLeave() {},
    wallTimeOf() {},

    postCreate() {
      this.inherited(arguments);
      // Dojo 1.10 lets a press on the arrow take the focus away, which closes the drop-down again.
      this._buttonNode.addEventListener("pointerdown", (event: Event) => event.preventDefault());
      // The press opens the drop-down. On a low screen that covers the arrow, and would take the tap's click for a choice.
      this._buttonNode.addEventListener("touchend", (event: Event) => event.cancelable && event.preventDefault());
      // The box gets the focus with its drop-down, which a phone's keyboard would then cover.
      this.domNode.addEventListener(
        "pointerdown",
        ({ pointerType, target }: PointerEvent) =>
          (this.textbox.inputMode = pointerType === "touch" && target !== this.textbox ? "none" : ""),
        true,
      );
      // In the capture phase, this sees the drop-down as it was before dijit handles the key.
      this.domNode.addEventListener(
        "keydown",
        (event: KeyboardEvent) => {
          if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
          if (event.key === "Escape") {
            if (!this._opened && this.textbox.value !== this._shownText) event.stopPropagation();
            this.textbox.value = this._shownText;
          } else if (!this._opened) {
            // Enter would also submit a form around the scrubber.
            event.preventDefault();
            this._enter();
          }
        },
        true,
      );
    },

    show(locale: string, wallMs: number) {
      this._locale = locale;
      // An Arabic date has marks that put its numbers in order only in text that runs from right to left.
      this.textbox.dir = isRightToLeft(locale) ? "rtl" : "";
      const { selectionStart: start, selectionEnd: end, value } = this.textbox;
      const isUntouched = this._hasFocus() && value === this._shownText;
      this._setValueAttr(toLocal(new Date(wallMs)), false, (this._shownText = write(locale, wallMs)));
      // The user may be about to type over what is selected.
      if (isUntouched) this.textbox.setSelectionRange(start, end === value.length ? this._shownText.length : end);
    },

    isBeingEdited(): boolean {
      return this._opened || (this._hasFocus() && this.textbox.value !== this._shownText);
    },

    _hasFocus(): boolean {
      return this.ownerDocument.activeElement === this.textbox;
    },

    format(value: Date | null): string {
      return value && !isNaN(+value) ? write(this._locale, wallMsOf(value)) : "";
    },

    parse(text: string): Date | undefined {
      const wallMs = this.wallTimeOf(text ?? "");
      return wallMs === undefined ? undefined : toLocal(new Date(wallMs));
    },

    /** The scrubber reports bad text itself, in its own language. */
    validator: () => true,

    _setValueAttr(_value: unknown, priorityChange?: boolean) {
      this.inherited(arguments);
      if (priorityChange !== false && this._shownText) this._enter();
    },

    _enter() {
      if (!this._beingDestroyed && this.textbox.value !== this._shownText) this.onEntry(this.textbox.value);
    },

    _setBlurValue() {
      this.textbox.inputMode = "";
      this._enter();
      if (!this._beingDestroyed) this.onLeave();
    },

    loadAndOpenDropDown() {
      this._asked = true;
      return this.inherited(arguments);
    },

    openDropDown() {
      // dijit also opens the list of times at each keystroke, where Enter can pick another time than the one typed.
      if (!this._asked) return;
      this._asked = false;
      this.filterString = "";
      this.dir = this.isLeftToRight() ? "ltr" : "rtl";
      Object.assign(this.constraints, { intlLocale: this._locale, inputId: this.id, page: this.ownerDocument });
      // dijit closes a drop-down when its box loses the focus, so the box must have it.
      this.focus();
      this.inherited(arguments);
      this.textbox.setAttribute("aria-controls", this.dropDown.id);
      this.textbox.removeAttribute("aria-owns");
      // The drop-down hangs from <body>, out of reach of colours that are set around the scrubber.
      const style = getComputedStyle(this.domNode);
      const wrapper: HTMLElement = this.dropDown.domNode.parentNode;
      for (const name of THEME) wrapper.style.setProperty(name, style.getPropertyValue(name));
      const selected = wrapper.querySelector<HTMLElement>(".timeScrubberListItemSelected");
      if (selected) wrapper.scrollTop = selected.offsetTop - (wrapper.clientHeight - selected.offsetHeight) / 2;
    },

    closeDropDown() {
      this.inherited(arguments);
      for (const name of ["aria-controls", "aria-activedescendant"]) this.textbox?.removeAttribute(name);
    },
  });

const DateBox = subclass(
  box(DateTextBox, writeDate, (wall) => {
    const noon = new Date(2000, 0, 1, 12);
    noon.setFullYear(wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate());
    return noon;
  }),
  { popupClass: MonthGrid, autoWidth: false, popupRole: "dialog" },
);

const TimeBox = subclass(
  box(TimeTextBox, writeTime, (wall) => new Date(1970, 0, 1, wall.getUTCHours(), wall.getUTCMinutes())),
  {
    popupClass: TimeList,
    maxHeight: 240,
    popupRole: "listbox",
  },
);

/** Its value is the minutes since the day began. */
const DaySlider = subclass(control(HorizontalSlider), {
  baseClass: "timeScrubberSlider",
  templateString: sliderTemplate,
  cssStateNodes: {},
  showButtons: false,
  slideDuration: 0,
  pageIncrement: 60 / STEP_MINUTES,

  onSlide() {},

  postCreate() {
    this.inherited(arguments);
    // dijit lets a drag outlive its slider.
    aspect.after(this._movable, "onMoveStart", (mover: unknown) => void (this._drag = mover), true);
    aspect.after(this._movable, "onMoveStop", () => void (this._drag = undefined), true);
  },

  destroy() {
    this._drag?.destroy();
    this.inherited(arguments);
  },

  show(minutes: number, lengthMinutes: number, text: string) {
    // The next midnight belongs to the next day.
    this.maximum = lengthMinutes - 1;
    this.focusNode.setAttribute("aria-valuemax", this.maximum);
    this.focusNode.setAttribute("aria-valuetext", text);
    this._setValueAttr((this._shown = minutes), false);
  },

  _setValueAttr(minutes: number) {
    // dijit sets the same value again when any key is released, even the Tab that led here.
    if (this._shown === undefined || minutes === this._shown) this.inherited(arguments);
    else this.onSlide(Math.max(0, Math.min(minutes, this.maximum)));
  },

  _setPixelValue(pixels: number, widthPixels: number) {
    this._setValueAttr(Math.round(((pixels / widthPixels) * this.maximum) / STEP_MINUTES) * STEP_MINUTES);
  },

  _bumpValue(steps: number) {
    this._setValueAttr(((steps > 0 ? Math.floor : Math.ceil)(this.value / STEP_MINUTES) + steps) * STEP_MINUTES);
  },

  /** The wheel scrolls the panel. dijit would take it to change the time, as the slider keeps the focus after a drag. */
  _mouseWheeled() {},
});

/** By their `data-dojo-type` in the scrubber's template. */
export const CONTROLS: Record<string, unknown> = {
  "timeScrubber/DateBox": DateBox,
  "timeScrubber/TimeBox": TimeBox,
  "timeScrubber/Slider": DaySlider,
  "timeScrubber/Button": subclass(control(Button), { baseClass: "timeScrubberNow", templateString: buttonTemplate }),
};
