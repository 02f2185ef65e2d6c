/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interface declares accessors that a loop defines */
import template from "../../templates/ClockWidget.html";
import { type Handle, removeAll } from "../base/handle";
import { type ClockHost, ClockModel } from "../clock/ClockModel";
import { ClockView } from "../clock/ClockView";
import { rotate } from "../clock/hands";
import type { ClockNodes } from "../clock/nodes";
import {
  CLOCK_PROPERTIES,
  type ClockOptions,
  type ClockStatus,
  type ClockValues,
  type SettingName,
} from "../clock/properties";
import { CLOCK_RULES } from "../clock/rules";
import { isFluid } from "../clock/size";
import type { Timekeeper } from "../follow/timekeeper";
import { define, render } from "./plumbing";
import { CLOCK_BUNDLE } from "./strings";
import { pageLanguage } from "./surroundings";
import { attributesOf, WidgetElement } from "./WidgetElement";

const STATUS_NAMES = ["live", "error", "resolvedTimeZone"];

/** `<analog-clock>`: the clock without Dojo. */
export class AnalogClock extends WidgetElement {
  static observedAttributes = attributesOf(CLOCK_PROPERTIES);

  /** What its companions follow. */
  protected readonly _timekeeper: Timekeeper;
  private readonly _model: ClockModel;
  private readonly _view: ClockView;
  private readonly _nodes: ClockNodes;
  private _fluid = false;

  constructor() {
    super(CLOCK_PROPERTIES, CLOCK_RULES);
    const { root, nodes } = render<ClockNodes>(this, template, "clock");
    this._nodes = nodes;
    const host: ClockHost = {
      set: (name, input) => Object.assign(this, { [name]: input }),
      publish: (name, value) => {
        if (name === "size") this._useSize(value as string, root);
        else if (STATUS_NAMES.includes(name)) this._publish(name, value);
      },
      emit: (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail })),
      appLanguage: () => pageLanguage(this),
    };
    this._model = new ClockModel(host, root, nodes, CLOCK_BUNDLE);
    this._timekeeper = this._model.timekeeper;
    this._view = new ClockView(this._model);
  }

  /** The instant shown. Setting a `Date`, epoch milliseconds or text holds the clock there; "now" or null goes live. */
  get time(): Date {
    if (!this._model.running) this._model.findZones();
    return this._model.time();
  }

  set time(input: ClockOptions["time"]) {
    const model = this._model;
    const isTick = model.ticks.claim();
    const time = model.readTime(input, isTick);
    if (time === undefined) return;
    model.keepTime(time, isTick);
    if (!model.running) return;

    const { hour, minute, second } = this._view.movedHands();
    rotate(this._nodes.hourHandNode, hour);
    rotate(this._nodes.minuteHandNode, minute);
    rotate(this._nodes.secondHandNode, second);
    this._view.draw();

    if (!isTick) model.publishStatus();
  }

  /** The instant that is counted down to. It takes what `time` does. */
  get until(): Date | null {
    if (!this._model.running) this._model.findZones();
    return this._model.until();
  }

  set until(input: ClockOptions["until"]) {
    this._take("until", input);
  }

  /** The zone in effect. */
  get resolvedTimeZone(): string {
    if (!this._model.running) this._model.findZones();
    return this._model.zone;
  }

  /** What is wrong, or "". */
  get error(): string {
    return this._model.error;
  }

  show(): void {
    this.visible = true;
  }

  hide(): void {
    this.visible = false;
  }

  protected _get(name: string): unknown {
    return this._model.values[name as SettingName];
  }

  protected _take(name: string, input: unknown): void {
    const value = this._model.interpreter.intake.read(name as SettingName, input);
    if (value !== undefined) this._model.keep(name as SettingName, value);
  }

  protected _useLanguage(): void {
    this._model.interpreter.useLanguage();
  }

  protected _connect(): Handle {
    const drawing = this._view.connect();
    this._model.start();
    return removeAll(drawing, { remove: () => this._model.stop() });
  }

  /** A share of the width is a share of the element's container, so the element itself takes it. */
  private _useSize(size: string, root: HTMLElement): void {
    const fluid = isFluid(size);
    if (fluid || this._fluid) this.style.width = fluid ? size : "";
    this._fluid = fluid;
    root.style.minWidth = root.style.maxWidth = fluid ? "100%" : "";
  }

  static {
    this._addAccessors(CLOCK_PROPERTIES);
  }
}

export interface AnalogClock
  extends Omit<ClockValues, "time" | "until" | "location" | "map" | "lang" | "dir">, Readonly<ClockStatus> {
  /** `[longitude, latitude]`. It also takes the same as text, or an Esri point. */
  get location(): ClockValues["location"];
  set location(location: ClockOptions["location"]);
}

export const defineAnalogClock = (): void => define("analog-clock", AnalogClock);
