/**
 * @typedef {object} Axis
 * @property {[time: number, place: number][]} knots The axis is straight between these, from place 0 to 1.
 * @property {[from: number, offset: number, suffix: string][]} offsets How the clocks read from each time on.
 * @property {number} day The day of a bare clock time, counted from the delivery day.
 */

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/**
 * Where a time lies, in percent. One off the axis lies at its end.
 * @param {Axis} axis
 * @param {number} time
 */
export function place({ knots }, time) {
  const next = knots.findIndex(([end], i) => i === knots.length - 1 || (i > 0 && time <= end));
  const [[start, left], [end, right]] = [knots[next - 1], knots[next]];
  return 100 * (left + (right - left) * Math.min(1, Math.max(0, (time - start) / (end - start))));
}

/**
 * "12:42", "12:42:30" or "10:35 D".
 * @param {Axis} axis
 * @param {number} time
 */
export function spellClock(axis, time) {
  const [, offset, suffix] = axis.offsets.filter(([from]) => from <= time).pop() ?? axis.offsets[0];
  const day = Math.floor((time + offset) / DAY);
  const clock = new Date(time + offset - day * DAY).toISOString().slice(11, 23).replace(/\.?0*$/, "").replace(/(:\d\d):00$/, "$1");
  return clock + (day === axis.day ? "" : day === 0 ? " D" : ` D${day > 0 ? "+" : ""}${day}`) + suffix;
}

/**
 * "1 h 30 min" or "30 s".
 * @param {number} millis
 */
export function spellDuration(millis) {
  /** @type {[number, string][]} */
  const parts = [[Math.floor(millis / HOUR), "h"], [Math.floor((millis % HOUR) / MINUTE), "min"], [(millis % MINUTE) / SECOND, "s"]];
  return parts.filter(([count]) => count > 0).map((part) => part.join(" ")).join(" ") || "0 min";
}
