// The pictures of the `photos` folder.
//
// The engine takes them in the order of their names, with `captions` in the same order and `photo_focus`
// by name. So each change numbers the files anew, and writes both settings again.

import { Failure } from "../engine/client";
import { say } from "../words";
import {
  asList,
  baseName,
  edited,
  endingOf,
  freePath,
  plainPath,
  type Project,
  setting,
  withoutEnding,
} from "./project";

export const PRINTABLE_ENDINGS = ["jpg", "jpeg", "png", "webp"];
/** As the engine sorts pictures: 2 comes before 10. */
export const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });
const USUAL_FOLDER = "photos";
const JPEG_QUALITY = 0.92;
const PLACE_NUMBER = /^\d{1,3} /;

export interface Photo {
  path: string;
  blob: Blob;
  caption: string | undefined;
  /** As `photo_focus` takes it, such as `30% 60%` or `fit`. */
  focus: string | undefined;
}

function folderOf(project: Project): string {
  return plainPath(project.values?.photos) || USUAL_FOLDER;
}

/** A picture of this name is the cover's, and has no place among the months. */
export function isCover(path: string): boolean {
  return withoutEnding(baseName(path)).toLowerCase() === "cover";
}

function splitFocus(item: string): [name: string, focus: string] {
  const cut = item.lastIndexOf("=");
  return [item.slice(0, cut).trim().toLowerCase(), item.slice(cut + 1).trim()];
}

function isNamed(path: string, name: string): boolean {
  return [baseName(path), withoutEnding(baseName(path))].some((own) => own.toLowerCase() === name);
}

export function photosOf(project: Project): Photo[] {
  const values = project.values ?? {};
  if (values.photos === undefined) return [];
  const folder = folderOf(project);
  const isInFolder = (path: string): boolean =>
    path === (folder === "." ? baseName(path) : `${folder}/${baseName(path)}`);
  const files = [...project.files]
    .filter(([path]) => isInFolder(path) && PRINTABLE_ENDINGS.includes(endingOf(path)))
    .sort(
      ([one], [other]) =>
        Number(isCover(one)) - Number(isCover(other)) ||
        NATURAL_ORDER.compare(withoutEnding(one), withoutEnding(other)),
    );
  const captions = asList(values.captions);
  const focuses = asList(values.photo_focus).map(splitFocus);
  return files.map(([path, blob], index) => ({
    path,
    blob,
    caption: captions[index],
    focus: focuses.findLast(([name]) => isNamed(path, name))?.[1],
  }));
}

/** The file's name, without the number that gives its place. */
export function photoName(photo: Photo): string {
  return baseName(photo.path).replace(PLACE_NUMBER, "");
}

export function withPhotos(project: Project, photos: Photo[]): Promise<Project> {
  const old = photosOf(project);
  const files = new Map([...project.files].filter(([path]) => old.every((photo) => photo.path !== path)));
  const folder = folderOf(project) === "." ? USUAL_FOLDER : folderOf(project);
  const cover = plainPath(project.values?.cover_picture);
  const edits = [setting("photos", photos.length > 0 ? folder : null)];
  const focuses = asList(project.values?.photo_focus).filter((item) =>
    old.every(({ path }) => !isNamed(path, splitFocus(item)[0])),
  );
  // The cover keeps its picture, though that is renamed or leaves the months.
  const coverBlob = old.find(({ path }) => path === cover)?.blob;
  if (coverBlob) {
    const path = freePath(files, "", baseName(cover));
    files.set(path, coverBlob);
    edits.push(setting("cover_picture", path));
  }
  for (const [index, photo] of photos.entries()) {
    const number = isCover(photo.path) ? "" : `${String(index + 1).padStart(2, "0")} `;
    const path = freePath(files, `${folder}/`, number + photoName(photo));
    files.set(path, photo.blob);
    if (photo.focus !== undefined) focuses.push(`${baseName(path)}=${photo.focus}`);
  }
  // Without the setting, the files' names are the captions.
  const hasCaptions = photos.some(({ caption }) => caption !== undefined);
  const captions = photos.filter(({ path }) => !isCover(path)).map(({ caption }) => caption ?? "");
  while (captions.at(-1) === "") captions.pop();
  edits.push(
    setting("captions", hasCaptions || (photos.length > 0 && project.values?.captions) ? captions : null),
  );
  edits.push(setting("photo_focus", focuses.length > 0 ? focuses : null));
  return edited(project, edits, files);
}

/** Makes a JPEG of what only the browser can read, such as an iPhone's HEIC in Safari. */
export async function photoOf(name: string, blob: Blob): Promise<Photo> {
  const bitmap = await createImageBitmap(blob).catch(() => {
    throw Failure.saying(say("photos.unreadable", { name }));
  });
  try {
    if (PRINTABLE_ENDINGS.includes(endingOf(name)))
      return { path: name, blob, caption: "", focus: undefined };
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    const pen = canvas.getContext("2d");
    if (pen) {
      // JPEG would make black of what is transparent.
      pen.fillStyle = "white";
      pen.fillRect(0, 0, bitmap.width, bitmap.height);
      pen.drawImage(bitmap, 0, 0);
    }
    const jpeg = await canvas.convertToBlob({ type: "image/jpeg", quality: JPEG_QUALITY });
    return { path: `${withoutEnding(name)}.jpg`, blob: jpeg, caption: "", focus: undefined };
  } finally {
    bitmap.close();
  }
}
