// The values that web/engine gives and takes.

export type Value = string | number | boolean | Value[] | Table;
export interface Table {
  [key: string]: Value | undefined;
}

/** Gives the key at `path` a value; null takes it away. The index after a list's last adds an item. */
export interface Edit {
  path: (string | number)[];
  value: Value | null;
}

/** Keys and values, as flags would give them. */
export type Flags = [string, string][];

export interface Setting {
  key: string;
  group: "period" | "events" | "language" | "pages" | "printing";
  shape: "single" | "list" | "switch";
  help: string;
  placeholder: string;
  values: string[];
  takesOtherValues: boolean;
  suitsAnImport: boolean;
}

export interface Catalog {
  settings: Setting[];
  countries: { code: string; name: string; zones: string[] }[];
  colors: string[];
  defaultStyle: string;
  usesOfSeveralColumns: string[];
}

export interface Cause {
  setting?: string;
  event?: number;
  import?: number;
}

export interface Message {
  severity: "error" | "warning" | "note";
  text: string;
  hints: string[];
  /** Without a value where only the user can know it. */
  remedies: [setting: string, value: string | null][];
  isAboutAFont: boolean;
  place: [file: string, line: number] | null;
  cause: Cause | null;
  /** These two are only on the page's own messages, which are in its language. The engine's are English. */
  isOwn?: true;
  hasStoppedTheEngine?: true;
}

/** `number` names it to the engine. The rest is its Gregorian date. */
export interface Day {
  number: number;
  year: number;
  month: number;
  day: number;
}

/** A day of the pages. `written` has its Gregorian and its Julian date, as an agenda file takes them. */
export type PrintedDay = Day & { written: string[] };

export type Box = [left: number, top: number, width: number, height: number];

export interface PrintingStep {
  step: "print" | "gather" | "cut" | "trim" | "fold" | "other";
  count?: number;
  paper?: string;
  duplex?: string;
  text?: string;
}

export interface Summary {
  country: string | null;
  language: string;
  timeZone: string | null;
  sets: string[];
  paper: string | null;
  firstDay: Day;
  lastDay: Day;
  /** Sizes are in millimetres. */
  pages: { label: string; size: [width: number, height: number] }[];
  areFacing: boolean;
  areForEveryYear: boolean;
  areRightToLeft: boolean;
  bookmarks: [name: string, page: number][];
  unusedSettings: string[];
  missingCharacters: string[];
  categories: [name: string, color: string][];
  imports: { count: number; categories: string[] }[];
  /** By a picture's path. `kept` is in shares of the picture's width and height. */
  crops: Record<string, { page: number; kept: Box }>;
  printingSteps: PrintingStep[];
  /** By the index of their page: those that were wanted with the layout. */
  drawings?: Record<number, Drawing | null>;
}

export interface Report {
  summary: Summary | null;
  messages: Message[];
}

export interface DayArea {
  day: PrintedDay;
  category: string | null;
  /** In millimetres. */
  area: Box;
}

export interface Drawing {
  svg: string;
  days: DayArea[];
}

export interface Occurrence {
  first: Day;
  last: Day;
  time: [hour: number, minute: number] | null;
}

export interface NextDays {
  days: Occurrence[];
  /** The numbers of the first and last day of all that were found, to tell two readings apart. */
  allDays: [number, number][];
  /** How often it stands on the pages. Any further `days` lie after them. */
  countOnPages: number;
  /** How many other parts of the project have errors, and were left out. */
  faultCount: number;
  messages: Message[];
}

export interface Column {
  name: string;
  letter: string;
  example: string | null;
  usedAs: string | null;
}

export interface Inspection {
  name: string | null;
  color: string | null;
  tables: { name: string; columns: Column[] }[];
}

export interface NamedBytes {
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export type Format = "pdf" | "tex" | "eve" | "ics";

export interface Export {
  files: NamedBytes[];
  messages: Message[];
  printingSteps: PrintingStep[];
}

/** What the worker can be asked. web/engine/src/lib.rs describes each. */
export interface Calls {
  setFile(path: string, bytes: Uint8Array | undefined): void;
  /** The pages with these indices come along, which saves waiting for the page to ask. */
  layOut(text: string, wanted: number[]): Report;
  page(index: number): Drawing | null;
  ownEventsOn(day: number): number[];
  export(text: string, format: Format, name: string, settings: Flags): Export;
  nextDays(text: string, index: number): NextDays;
  inspect(path: string, settings: Flags): Inspection;
  catalog(): Catalog;
  regions(country: string): [code: string, name: string][];
  outline(text: string): Table | null;
  edit(text: string, edits: Edit[]): { text: string; values: Table | null };
  decode(bytes: Uint8Array): { text: string; isGuessed: boolean };
  unzip(
    name: string,
    bytes: Uint8Array,
    pictureEndings: string[],
  ): { isProject: boolean; files: NamedBytes[] } | null;
}

/** The engine, packed with Brotli: as bytes, or as the text that the single file holds. */
export type Packed = Uint8Array<ArrayBuffer> | string;

export type Request =
  | { call: "start"; packed: Packed; timeZone: string; locale: string }
  | { call: keyof Calls; parameters: unknown[] };

/** A `refusal` is the engine's word on bad input. After a `crash` it is not to be trusted. */
export type Reply = { result: unknown } | { refusal: Message } | { crash: string };
