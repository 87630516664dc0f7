// What the page asks the worker, and the answers of Checker/Answers.cs. Places are offsets, and lines count from 1.
import type { TickModel } from "../../Timings.Reports/Html/ticks.js";

export interface Spec {
  name: string;
  text: string;
}

/** An empty text chooses no date, or all regions. */
export interface Choices {
  /** A scenario's name, or a path's. */
  scenario: string;
  date: string;
  region: string;
}

export interface Problem {
  from: number;
  to: number;
  line: number;
  severity: "error" | "warning" | "note";
  code: string;
  headline: string;
  details: string[];
  fix: { title: string; edit: { from: number; to: number; insert: string } } | null;
}

export interface Named {
  name: string;
  title: string;
}

export interface Verdict {
  summary: string;
  hasErrors: boolean;
  isComplete: boolean;
  /** Whether it is of the own paths only, so that `prove` has the last word. */
  isPartial: boolean;
  hasIncidents: boolean;
  /** Whether `advise` may add help and fixes. */
  hasUntriedRemedies: boolean;
  problems: Problem[];
  /** Each with its incidents' names, joined by "+". */
  scenarios: (Named & { path: string })[];
  regions: Named[];
}

export interface Annotations {
  /** Three numbers for each token: its start, its end and its kind. */
  tokens: number[];
  hints: { at: number; label: string }[];
}

export interface RowLine {
  name: string;
  line: number;
}

export interface Drawing {
  html: string;
  rows: RowLine[];
  problemRows: RowLine[][];
}

export interface Effects {
  caption: string;
  headings: string[];
  sections: { heading: string; rows: { what: string; old: string; new: string; effect: string[]; members: string[] }[] }[];
}

export interface FileEncoding {
  codePage: number;
  hasMark: boolean;
}

export interface OpenedFile {
  text: string;
  encoding: FileEncoding;
  notices: string[];
}

/** An empty text leaves the choice to the reader. `roles` has one for each column. */
export interface RowChoices {
  sheet: string;
  zone: string;
  roles: string[];
}

export interface ShownTable {
  sheets: string[];
  sheet: string;
  headings: string[];
  roles: string[];
  offered: string[];
  rows: string[][];
  rowCount: number;
  zone: string;
}

/** It has either a draft or a refusal. */
export interface ReadRows {
  table: ShownTable | null;
  draft: OpenedFile | null;
  refusal: string | null;
}

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Questions {
  check(spec: Spec): Verdict;
  prove(spec: Spec): Verdict;
  ticks(spec: Spec, date: string): TickModel;
  advise(spec: Spec): Verdict;
  annotate(spec: Spec): Annotations;
  complete(spec: Spec, offset: number): { label: string; detail: string | null; from: number }[];
  hover(spec: Spec, offset: number): { from: number; to: number; text: string } | null;
  format(spec: Spec): string;
  draw(spec: Spec, choices: Choices, isPartial: boolean): Drawing;
  report(spec: Spec, choices: Choices): Bytes;
  compare(spec: Spec, opened: string, choices: Choices): Effects;
  decode(name: string, bytes: Bytes): OpenedFile;
  encode(text: string, encoding: FileEncoding): Bytes;
  readRows(name: string, bytes: Bytes, choices: RowChoices): ReadRows;
  shippedNames(): string[];
  shipped(name: string): OpenedFile;
}

export interface Request {
  question: keyof Questions;
  values: unknown[];
}

/** After a fatal failure the worker answers nothing more. */
export type Reply = { answer: unknown } | { failure: string; isFatal: boolean };
