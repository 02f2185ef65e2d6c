import type { FormModel } from "./formModel";

/** Switches `follow` off while the user's own position is in a form, as the map would overwrite it with its next move. */
export class FollowPause {
  /** What `follow` was before. A form that has opened on a position does not know, and goes back to the default. */
  private _follow: unknown;

  constructor(private _model: FormModel) {}

  /** Call it when the user has changed the position of a clock that has a map. */
  update(hadPosition: boolean): void {
    const { location, follow } = this._model.config;
    if (location && !(hadPosition && follow === "none")) {
      this._follow = follow;
      this._model.edit("follow", "none");
    } else if (!location && hadPosition && follow === "none") {
      this._model.edit("follow", this._follow);
    }
  }
}
