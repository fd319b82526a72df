/** @import { Box } from "./mirror.js" */

const margin = 14;
const [leastScale, mostScale] = [0.001, 64];

/** Maps the window's coordinates to the drawing's pixels. */
export class Camera {
  scale = 1;
  x = 0;
  y = 0;
  /** It keeps the window in view, until the user zooms or pans. */
  fitting = true;

  /**
   * @param {Box} box
   * @param {number} width of the drawing
   * @param {number} height
   */
  fit({ left, top, right, bottom }, width, height) {
    this.scale = Math.max(Math.min((width - 2 * margin) / (right - left), (height - 2 * margin) / (bottom - top), 2), leastScale);
    this.x = (width - this.scale * (left + right)) / 2;
    this.y = (height - this.scale * (top + bottom)) / 2;
  }

  /** @param {number} dx @param {number} dy */
  pan(dx, dy) {
    [this.x, this.y, this.fitting] = [this.x + dx, this.y + dy, false];
  }

  /**
   * @param {number} factor
   * @param {number[]} pixel the one that stays where it is
   */
  zoom(factor, [x, y]) {
    const scale = Math.min(Math.max(this.scale * factor, leastScale), mostScale);
    this.pan((x - this.x) * (1 - scale / this.scale), (y - this.y) * (1 - scale / this.scale));
    this.scale = scale;
  }

  /** @param {number[]} point */
  toPixel([x, y]) {
    return [x * this.scale + this.x, y * this.scale + this.y];
  }

  /** @param {number[]} pixel @returns {[number, number]} */
  toWindow([x, y]) {
    return [(x - this.x) / this.scale, (y - this.y) / this.scale];
  }

  /** @param {Box} box @returns {Box} */
  boxToPixels({ left, top, right, bottom }) {
    const { scale, x, y } = this;
    return { left: left * scale + x, top: top * scale + y, right: right * scale + x, bottom: bottom * scale + y };
  }
}
