// A dropped folder, such as Apple's calendar archive, comes in as a zip of it.

import { zipped } from "./downloads";

/** It must be called while the drop's event runs, since its items are gone after that. */
export function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const files = [...transfer.items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return [folderAsZip(entry as FileSystemDirectoryEntry)];
    const file = item.getAsFile();
    return file ? [Promise.resolve(file)] : [];
  });
  return Promise.all(files);
}

async function folderAsZip(folder: FileSystemDirectoryEntry): Promise<File> {
  const files = new Map<string, Blob>();
  await addFiles(folder, "", files);
  return new File([await zipped(files)], `${folder.name}.zip`);
}

async function addFiles(
  folder: FileSystemDirectoryEntry,
  start: string,
  files: Map<string, Blob>,
): Promise<void> {
  const reader = folder.createReader();
  const nextEntries = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  // Each call gives some of them.
  for (let entries = await nextEntries(); entries.length > 0; entries = await nextEntries()) {
    for (const entry of entries) {
      const path = start + entry.name;
      if (entry.isDirectory) await addFiles(entry as FileSystemDirectoryEntry, `${path}/`, files);
      else
        files.set(
          path,
          await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
        );
    }
  }
}
