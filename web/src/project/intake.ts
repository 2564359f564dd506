// Takes in what is dropped, chosen or pasted, and gives each file its place in the project.

import { ask, bytesOf, Failure, reasonOf } from "../engine/client";
import type { Table } from "../engine/types";
import { change, notice, summary } from "../state";
import { counted, say } from "../words";
import { FONT_ENDINGS, withOwnFont } from "./fonts";
import { withImport } from "./imports";
import { NATURAL_ORDER, photoOf, photosOf, PRINTABLE_ENDINGS, withPhotos } from "./photos";
import {
  AGENDA_FILE,
  asText,
  baseName,
  edited,
  endingOf,
  freePath,
  hasOwnContent,
  importsOf,
  plainPath,
  type Project,
  projectOf,
  setting,
  withoutEnding,
} from "./project";

/** Those that the engine cannot print are made JPEGs, where the browser can read them. */
const PICTURE_ENDINGS = [...PRINTABLE_ENDINGS, "heic", "heif", "avif", "gif", "bmp", "tif", "tiff"];
/** The engine's limit for an archive. A larger file is not even read, since that could exhaust the tab's memory. */
const LARGEST_FILE_MB = 256;
/** The settings that can name a file, beside `import`. */
const FILE_SETTINGS = ["style", "theme", "cover", "cover_picture", "font", "sayings", "name_days"];
/** What the page opens on, and an agenda file may leave to the command line. */
const PERIOD_KEYS = ["year", "month", "period", "from", "to", "term"];

/** What the files mostly were, so that the page can show where they went. */
export type Arrival = "calendars" | "photos" | "other";

export type AskUser = (text: string, yes: string, no?: string) => Promise<boolean>;

interface Piece {
  name: string;
  blob: Blob;
}

/** An agenda file, with its values. */
interface AgendaPiece extends Piece {
  text: string;
  isGuessed: boolean;
  values: Table | null;
}

class Intake {
  arrival: Arrival = "other";
  addedCount = 0;
  readonly failures: string[] = [];
  /** What was done beyond adding files. */
  saying: string | undefined;
  /** An agenda file whose letters are a guess. The project keeps only its text, so the engine cannot say so later. */
  guessedFile: string | undefined;
  /** It is asked once, since Google's zip brings several calendars. */
  private replacesOldFiles: boolean | undefined;
  /** The calendars that were there before these files came. */
  private earlierImports: string[] = [];

  constructor(
    public project: Project,
    private readonly askUser: AskUser,
  ) {}

  async take(files: File[]): Promise<void> {
    const pieces: Piece[] = [];
    for (const file of files) await this.attempt(async () => void pieces.push(...(await this.unpack(file))));
    this.earlierImports = importsOf(this.project.values)
      .map(({ file }) => plainPath(file))
      .filter((path) => this.project.files.has(path));
    const pictures = pieces.filter(({ name }) => PICTURE_ENDINGS.includes(endingOf(name)));
    const agendas: AgendaPiece[] = [];
    for (const piece of pieces.filter(({ name }) => endingOf(name) === "toml")) {
      agendas.push({ ...piece, ...(await readAgenda(piece.blob)) });
    }
    // An agenda file may come with the files that it names. Those are no further calendars.
    const isNamedByAnother = ({ name }: Piece): boolean =>
      agendas.some(({ values }) => namedFiles(values).some((path) => baseName(path) === name));
    const named = [
      ...agendas.flatMap(({ values }) => namedFiles(values)),
      ...(await namedByImports(this.project)),
    ];
    for (const agenda of agendas.filter((piece) => !isNamedByAnother(piece))) {
      await this.attempt(() => this.takeAgenda(agenda));
    }
    for (const piece of pieces) {
      if (endingOf(piece.name) === "toml" && !isNamedByAnother(piece)) continue;
      if (this.fillGap(piece, named)) {
        if (pictures.includes(piece)) pictures.splice(pictures.indexOf(piece), 1);
      } else if (!pictures.includes(piece)) {
        await this.attempt(() => this.takeFile(piece));
      }
    }
    await this.attempt(() =>
      this.takePictures(pictures.sort((one, other) => NATURAL_ORDER.compare(one.name, other.name))),
    );
  }

  /** One file that cannot be taken does not keep the others out. */
  private async attempt(work: () => Promise<void>): Promise<void> {
    await work().catch((thrown: unknown) => {
      const { text, hints } = reasonOf(thrown);
      this.failures.push([text, ...hints].join(": "));
    });
  }

  private async unpack(file: File): Promise<Piece[]> {
    checkSize(file.name, file.size);
    // A copy, since a file's handle fails once it is changed on the disk.
    const bytes = await bytesOf(file);
    const isPicture = PICTURE_ENDINGS.includes(endingOf(file.name));
    const zip = isPicture ? null : await ask("unzip", [file.name, bytes, PICTURE_ENDINGS]);
    if (!zip) return [{ name: file.name.normalize(), blob: new Blob([bytes]) }];
    if (!zip.isProject)
      return zip.files.map(({ path, bytes }) => ({ name: baseName(path), blob: new Blob([bytes]) }));
    if (
      hasOwnContent(this.project) &&
      !(await this.askUser(say("files.replaceProject"), say("files.replaceProject.yes")))
    )
      return [];
    const agendaFile = zip.files.find(({ path }) => path === AGENDA_FILE);
    const others = zip.files.filter((other) => other !== agendaFile);
    const { text, isGuessed } = await ask("decode", [agendaFile?.bytes ?? new Uint8Array()]);
    if (isGuessed) this.guessedFile = AGENDA_FILE;
    this.project = await projectOf(text, new Map(others.map(({ path, bytes }) => [path, new Blob([bytes])])));
    this.saying = say("files.opened", { name: file.name });
    return [];
  }

  /** An empty project becomes the agenda file, so that its events can be edited. Else it is one more calendar. */
  private async takeAgenda(piece: AgendaPiece): Promise<void> {
    const { values, text } = piece;
    if (this.fillGap(piece, [])) return;
    if (values && (values.extends !== undefined || values.page !== undefined)) {
      const path = freePath(this.project.files, "", piece.name);
      this.project = await edited(
        this.project,
        [setting("style", path)],
        new Map(this.project.files).set(path, piece.blob),
      );
    } else if (values && !hasOwnContent(this.project)) {
      const before = this.project.values ?? {};
      const keys = PERIOD_KEYS.some((key) => values[key] !== undefined) ? ["style"] : ["style", "year"];
      const lacking = keys
        .filter((key) => values[key] === undefined)
        .map((key) => setting(key, before[key] ?? null));
      this.project = await edited(await projectOf(text, new Map()), lacking);
      if (piece.isGuessed) this.guessedFile = piece.name;
    } else {
      return this.takeFile(piece);
    }
    this.addedCount++;
    this.arrival = "calendars";
  }

  /** Whether the piece is a file that the project names and lacks. It is then put there. */
  private fillGap({ name, blob }: Piece, alsoNamed: string[]): boolean {
    const { values, files } = this.project;
    const path = [...namedFiles(values), ...alsoNamed].find(
      (path) => baseName(path) === name && !files.has(path),
    );
    if (path === undefined) return false;
    this.project = { ...this.project, files: new Map(files).set(path, blob) };
    this.addedCount++;
    return true;
  }

  private async takeFile({ name, blob }: Piece): Promise<void> {
    if (FONT_ENDINGS.includes(endingOf(name))) {
      this.project = await withOwnFont(this.project, name, blob);
    } else {
      this.arrival = "calendars";
      for (const known of this.project.files.values()) {
        if (await areSame(known, blob)) throw Failure.saying(say("files.alreadyThere", { name }));
      }
      const { files } = this.project;
      const old = await this.fileToReplace(name);
      this.project = old
        ? { ...this.project, files: new Map(files).set(old, blob) }
        : await withImport(this.project, freePath(files, "", name), blob);
    }
    this.addedCount++;
  }

  /** A newer export beside the old one would print the events that have since been moved or cancelled. */
  private async fileToReplace(name: string): Promise<string | undefined> {
    // Browsers number a download whose name is taken.
    const unnumbered = (path: string): string => baseName(path).replace(/ ?\(\d+\)(?=\.[^.]*$)/, "");
    const old = this.earlierImports.find((path) => unnumbered(path) === unnumbered(name));
    if (old === undefined || withoutEnding(name) === say("paste.fileName")) return undefined;
    this.replacesOldFiles ??= await this.askUser(
      say("files.replaceFile", { name: baseName(old) }),
      say("files.replaceFile.yes"),
      say("files.replaceFile.no"),
    );
    if (!this.replacesOldFiles) return undefined;
    this.earlierImports = this.earlierImports.filter((path) => path !== old);
    return old;
  }

  private async takePictures(pictures: Piece[]): Promise<void> {
    const photos = photosOf(this.project);
    const oldCount = photos.length;
    for (const { name, blob } of pictures)
      await this.attempt(async () => void photos.push(await photoOf(name, blob)));
    if (photos.length === oldCount) return;
    // A project whose captions are its files' names keeps them.
    const hasNamesAsCaptions = oldCount > 0 && this.project.values?.captions === undefined;
    this.project = await withPhotos(
      this.project,
      hasNamesAsCaptions ? photos.map((photo) => ({ ...photo, caption: undefined })) : photos,
    );
    if (summary.value?.unusedSettings.includes("photos")) {
      this.project = await edited(this.project, [setting("style", "photo"), setting("paper", null)]);
      this.saying = say("photos.styleChanged");
    }
    this.addedCount += photos.length - oldCount;
    this.arrival = "photos";
  }
}

export function checkSize(name: string, byteCount: number): void {
  if (byteCount > LARGEST_FILE_MB * 2 ** 20) {
    throw Failure.saying(say("files.tooLarge", { name, size: LARGEST_FILE_MB }));
  }
}

async function readAgenda(blob: Blob): Promise<Omit<AgendaPiece, keyof Piece>> {
  const decoded = await ask("decode", [await bytesOf(blob)]);
  return { ...decoded, values: await ask("outline", [decoded.text]) };
}

/** The paths within the project that an agenda file's values name. */
function namedFiles(values: Table | null): string[] {
  const paths = [...importsOf(values).map(({ file }) => file), ...FILE_SETTINGS.map((key) => values?.[key])];
  return paths
    .map(plainPath)
    .filter((path) => endingOf(path) !== "" && !/^\/|:|\\|(^|\/)\.\.\//.test(asText(path)));
}

/** Those that the project's imported agenda files name. */
async function namedByImports({ files }: Project): Promise<string[]> {
  const paths: string[] = [];
  for (const [path, blob] of [...files].filter(([path]) => endingOf(path) === "toml")) {
    const { values } = await readAgenda(blob);
    paths.push(...namedFiles(values).map((named) => path.slice(0, -baseName(path).length) + named));
  }
  return paths;
}

async function areSame(one: Blob, other: Blob): Promise<boolean> {
  if (one.size !== other.size) return false;
  const [oneBytes, otherBytes] = await Promise.all([bytesOf(one), bytesOf(other)]);
  return oneBytes.every((byte, index) => byte === otherBytes[index]);
}

/** `askUser` is called before anything is replaced. */
export async function takeIn(files: File[], askUser: AskUser): Promise<Arrival> {
  let intake: Intake | undefined;
  const isDone = await change(async (project) => {
    intake = new Intake(project, askUser);
    await intake.take(files);
    return intake.project;
  });
  if (!isDone || !intake) return "other";
  const [failure, ...moreFailures] = intake.failures;
  if (failure !== undefined) {
    notice.value = { failure: Failure.saying(failure, ...moreFailures).reason };
  } else if (intake.guessedFile !== undefined) {
    const { reason } = Failure.saying(say("files.guessed", { name: intake.guessedFile }));
    notice.value = { failure: { ...reason, severity: "warning" } };
  } else if (intake.saying !== undefined) {
    notice.value = { text: intake.saying, canUndo: true };
  } else if (intake.addedCount > 0) {
    notice.value = { text: counted("files.added", intake.addedCount), canUndo: true };
  }
  return intake.arrival;
}

export function isAnAddress(text: string): boolean {
  return /^\s*(https?|webcals?):\/\/\S+\s*$/i.test(text);
}

/** Cells that are copied from a spreadsheet are a table with tabs. The engine tells other texts by their content. */
export function fileOfPasted(text: string): File {
  return new File([text], say("paste.fileName") + (text.includes("\t") ? ".tsv" : ".txt"));
}
