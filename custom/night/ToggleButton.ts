import type { MessageKey, Say } from "../base/Problems";
import type { Offer } from "./DayNightModel";

/** The attach points of `templates/DayNight.html`. */
export interface ToggleNodes {
  buttonNode: HTMLButtonElement;
  captionNode: HTMLElement;
  thumbnailNode: HTMLCanvasElement;
}

/** Draws the button that offers the other basemap. */
export class ToggleButton {
  private _offer?: Offer;

  constructor(
    private _nodes: ToggleNodes,
    private _say: Say<MessageKey<"DayNight">>,
  ) {}

  /** The template's drawing shows through until there is a picture, and if there is none. */
  show(offer?: Offer): void {
    const canvas = this._nodes.thumbnailNode;
    const context = canvas.getContext("2d")!;
    this._offer = offer;
    this.translate();
    context.clearRect(0, 0, canvas.width, canvas.height);
    offer?.picture
      .then((picture) => {
        if (!picture || this._offer !== offer) return;
        const { width, height } = picture;
        const square = Math.min(width, height);
        context.drawImage(
          picture,
          (width - square) / 2,
          (height - square) / 2,
          square,
          square,
          0,
          0,
          canvas.width,
          canvas.height,
        );
      })
      .catch(() => {});
  }

  translate(): void {
    const { buttonNode, captionNode } = this._nodes;
    const side = this._offer?.side ?? "night";
    buttonNode.hidden = !this._offer;
    buttonNode.dataset.offers = side;
    buttonNode.title = this._say(side === "day" ? "showDay" : "showNight");
    captionNode.textContent = this._say(side);
  }
}
