// Times one day of the graph that the library compiled. All times and durations are in milliseconds.

/** @typedef {[node: number, offset: number]} Point A node's time plus an offset. Node 0 is the root, at time 0. */
/** @typedef {{ edges: Point[][], shortest: number[] }} Graph Nodes in topological order. A node's first edge takes its duration. */
/** @typedef {{ kind: "step" | "event", start: Point, end: Point, waits: Point[] }} ItemLine Only a pinned item lists its waits. */
/** @typedef {{ kind: "send", time: Point, unless: Point[], optional: boolean, code: string }} SendLine */
/** @typedef {{ kind: "deadline", time: Point, limit: Point }} DeadlineLine */
/** @typedef {{ kind: "table", time: Point, bands: Point[] }} TableLine */
/** @typedef {(point: Point) => number} Day The time of any point. */

/**
 * @param {Graph} graph
 * @param {Map<number, number>} durations By node. Any other node takes its shortest.
 * @returns {Day}
 */
export function forwardPass(graph, durations) {
  const times = [0];
  /** @type {Day} */
  const at = ([node, offset]) => times[node] + offset;
  for (let node = 1; node < graph.edges.length; node++) {
    const [first, ...others] = graph.edges[node].map(at);
    times[node] = Math.max(first + (durations.get(node) ?? graph.shortest[node]), ...others);
  }
  return at;
}

/**
 * What happens at the very time of a send has happened.
 * @param {SendLine} send
 * @param {Day} at
 */
export const fires = (send, at) => send.unless.every((point) => at(point) > at(send.time));

/**
 * The first band that is not passed, or -1.
 * @param {TableLine} table
 * @param {Day} at
 */
export const bandOf = (table, at) => table.bands.findIndex((until) => at(table.time) <= at(until));
