// A browser may have cached this module of another release. So it uses only these two names, which never change.
import { AnalogClock, defineAnalogClock } from "./AnalogClock";

declare global {
  interface HTMLElementTagNameMap {
    "analog-clock": AnalogClock;
  }
}

defineAnalogClock();

export { AnalogClock };
