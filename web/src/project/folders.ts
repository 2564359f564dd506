// A dropped folder, such as Apple's calendar archive, comes in as a zip of it.

import { Failure } from "../engine/client";
import { say } from "../words";
import { zipped } from "./downloads";
import { checkSize } from "./intake";

/** Each file of a folder and of the folders in it, with its path from there. */
type FolderFiles = AsyncGenerator<[path: string, file: File]>;

/** Only Chromium has this. */
interface ItemWithHandle extends DataTransferItem {
  getAsFileSystemHandle?: () => Promise<FileSystemDirectoryHandle>;
}

/** It must be called while the drop's event runs, since its items are gone after that. */
export function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const files = [...transfer.items].flatMap((item: ItemWithHandle) => {
    const entry = item.webkitGetAsEntry();
    if (!entry?.isDirectory) {
      const file = item.getAsFile();
      return file ? [Promise.resolve(file)] : [];
    }
    // Chromium reads no entries for a page that is opened from the disk.
    const handle = location.protocol === "file:" ? item.getAsFileSystemHandle?.() : undefined;
    return [asZip(entry.name, handle ? filesOfHandle(handle, "") : filesOfEntry(entry, ""))];
  });
  return Promise.all(files);
}

async function asZip(name: string, folder: FolderFiles): Promise<File> {
  const files = new Map<string, Blob>();
  let byteCount = 0;
  try {
    for await (const [path, file] of folder) {
      byteCount += file.size;
      checkSize(name, byteCount);
      files.set(path, file);
    }
    return new File([await zipped(files)], `${name}.zip`);
  } catch (thrown) {
    throw thrown instanceof Failure ? thrown : Failure.saying(say("files.folderUnread", { name }));
  }
}

async function* filesOfEntry(folder: FileSystemEntry, start: string): FolderFiles {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const nextEntries = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const fileOf = (entry: FileSystemEntry): Promise<File> =>
    new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  // Each call gives some of them.
  for (let entries = await nextEntries(); entries.length > 0; entries = await nextEntries()) {
    for (const entry of entries) {
      if (entry.isDirectory) yield* filesOfEntry(entry, `${start}${entry.name}/`);
      else yield [start + entry.name, await fileOf(entry)];
    }
  }
}

async function* filesOfHandle(
  folder: FileSystemDirectoryHandle | Promise<FileSystemDirectoryHandle>,
  start: string,
): FolderFiles {
  for await (const handle of (await folder).values()) {
    if (handle instanceof FileSystemDirectoryHandle) yield* filesOfHandle(handle, `${start}${handle.name}/`);
    else yield [start + handle.name, await (handle as FileSystemFileHandle).getFile()];
  }
}
